import type { Builder } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { storesOf } from '@polyverb/lib-files';
import { printableLine, shownAs } from '@polyverb/lib-text';
import { findTool } from '../launch/prepare.ts';
import { missingPrograms } from '../launch/programs.ts';
import type { ToolCommand, Variable } from '../manifest/manifest.ts';
import { openAll } from '../store/installed.ts';
import { locateAll } from '../store/locate.ts';
import { pinIn } from '../store/shelf.ts';
import { options } from './options.ts';

const { global } = options;

/** Defines `list`. */
export function list(command: Builder): Builder {
  return command.arguments({ global }).action(async (args, ctx) => {
    const locations = locateAll(storesOf(ctx.runtime, args.global));
    const tools = await openAll(locations, ctx.out.warn);
    if (locations.length === 0) {
      return shownAs([], 'No tools are installed. Add one with "polyverb add SOURCE".');
    }
    return tools.map(({ name, scope, manifest: { version, description = '' } }) => ({
      name,
      version,
      scope,
      description,
    }));
  });
}

function usage({ path, args, options }: ToolCommand): string {
  const places = args.map(({ name, required }) => (required ? `<${name}>` : `[${name}]`));
  const flags = options.map(({ name, type, required }) => {
    const written = `--${name}${type === 'boolean' ? '' : ` <${type}>`}`;
    return required ? written : `[${written}]`;
  });
  return [...path, ...places, ...flags].join(' ');
}

function demand({ name, required }: Variable): string {
  return required ? `${name} (required)` : name;
}

function section(
  title: string,
  rows: readonly (readonly [string, string | undefined])[],
): string[] {
  const width = Math.max(...rows.map(([term]) => (term.length > 40 ? 0 : term.length)));
  const lines = rows.map(([term, about = '']) => `  ${term.padEnd(width)}  ${about}`.trimEnd());
  return rows.length > 0 ? ['', `${title}:`, ...lines] : [];
}

/** Defines `info`. */
export function info(command: Builder): Builder {
  return command
    .arguments(
      { tool: field.string().describe("The tool's name"), global },
      { positional: ['tool'] },
    )
    .action(async (args, ctx) => {
      const { name, scope, folder, manifest, record } = await findTool(ctx, args.tool, args.global);
      const { version, description, entry, runtime, commands, env, peers } = manifest;
      const { source, resolved, integrity } = (await pinIn(folder)) ?? {};
      const missing = missingPrograms(manifest, ctx.runtime.env);
      if (missing) ctx.out.warn(missing);
      const start = manifest.executable ? { entry } : { runtime, entry };
      const how = record ? { baseUrl: record.baseUrl } : start;
      const facts = Object.entries({ scope, path: folder, source, resolved, ...how });
      const lines = [
        `${name} ${version}${description ? `: ${description}` : ''}`,
        ...section(
          'Commands',
          commands.map((one) => [usage(one), one.description]),
        ),
        ...section(
          'Environment',
          env.map((one) => [demand(one), one.description]),
        ),
        ...section(
          'Programs',
          peers.map(({ name, note }) => [name, note === '*' ? '' : note]),
        ),
        ...section(
          'Installed',
          facts.filter(([, value]) => value !== undefined),
        ),
      ];
      return shownAs(
        {
          ...{ name, version, description, ...Object.fromEntries(facts), integrity },
          commands: Object.fromEntries(commands.map(({ path, ...one }) => [path.join(' '), one])),
          env: Object.fromEntries(env.map(({ name, ...one }) => [name, one])),
          peerDependencies: Object.fromEntries(peers.map(({ name, note = '*' }) => [name, note])),
          mcp: { enabled: manifest.served },
        },
        lines.map(printableLine).join('\n'),
      );
    });
}
