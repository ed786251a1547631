import { type Command, PolyverbError, quote } from '@polyverb/contracts';

/** The version of a command, or else of its nearest ancestor that has one. */
export function versionOf({ config, parent }: Command): string | undefined {
  return config.version || (parent && versionOf(parent));
}

/** The other names of `--version` at a command. */
export function versionFlagsOf({ config, parent }: Command): readonly string[] | undefined {
  return config.versionFlags ?? (parent && versionFlagsOf(parent));
}

/** As `versionOf`, for someone who asked for it: having none is an error. */
export function requireVersion(command: Command): string {
  const version = versionOf(command);
  if (version) return version;
  throw new PolyverbError(`${quote(command.root.name)} has no version`, {
    code: 'no_version',
    suggestions: ['Its author can set one with .configure({ version }).'],
  });
}
