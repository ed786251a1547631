import {
  type CommandSummary,
  type Field,
  type HelpOptions,
  isExposed,
  lackingScopes,
  type RemoteSurface,
  type Surface,
} from '@polyverb/contracts';

/** Whether the reader is a remote caller, who has no command line and no view of the server. */
export function isRemote(surface: Surface | undefined): surface is RemoteSurface {
  return surface === 'mcp' || surface === 'http' || surface === 'ai';
}

/** Whether the reader can call a command. */
export function reaches(surface: Surface | undefined, command: CommandSummary): boolean {
  return !isRemote(surface) || isExposed(command, surface);
}

/** Whether a list for the reader has a command. A remote one is told only of what it may use. */
export function isListed({ surface, auth }: HelpOptions, command: CommandSummary): boolean {
  if (command.config.hidden || !reaches(surface, command)) return false;
  return !isRemote(surface) || lackingScopes(command, auth).length === 0;
}

/** Whether the reader is told of a field. */
export function sees(remote: boolean, field: Field): boolean {
  return !field.hidden && !(remote && field.secret);
}
