import { readCommands } from './record.ts';

/** The paths of the commands in which two versions of a tool differ. */
export type Changes = Readonly<Record<'added' | 'changed' | 'removed', readonly string[]>>;

/** How the tool in one folder differs from that in another, unless the earlier one cannot be read. */
export function changesBetween(earlier: string, later: string): Changes | undefined {
  try {
    const [was, is] = [readCommands(earlier), readCommands(later)];
    const paths = [...is.keys()];
    return {
      added: paths.filter((path) => !was.has(path)),
      changed: paths.filter((path) => was.has(path) && was.get(path)?.hash !== is.get(path)?.hash),
      removed: [...was.keys()].filter((path) => !is.has(path)),
    };
  } catch {
    return undefined;
  }
}

/** A line for each command that differs. */
export function changeLines(changes: Changes | undefined): string[] {
  return Object.entries(changes ?? {}).flatMap(([how, paths]) =>
    paths.map((path) => `  ${how.padEnd(7)}  ${path}`),
  );
}
