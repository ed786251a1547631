import { readCommands } from './record.ts';

/** The paths of the commands in which two versions of a tool differ. */
export type Changes = Readonly<Record<'added' | 'changed' | 'removed', readonly string[]>>;

function compare(
  earlier: Iterable<[string, unknown]>,
  later: Iterable<[string, unknown]>,
): Changes {
  const [was, is] = [new Map(earlier), new Map(later)];
  const differs = (path: string): boolean =>
    JSON.stringify(was.get(path)) !== JSON.stringify(is.get(path));
  const paths = [...is.keys()];
  return {
    added: paths.filter((path) => !was.has(path)),
    changed: paths.filter((path) => was.has(path) && differs(path)),
    removed: [...was.keys()].filter((path) => !is.has(path)),
  };
}

/** How the imported tool in one folder differs from that in another, unless the earlier cannot be read. */
export function changesBetween(earlier: string, later: string): Changes | undefined {
  try {
    return compare(readCommands(earlier), readCommands(later));
  } catch {
    return undefined;
  }
}

/** How the commands of a program differ, if it was inspected both times. */
export function changesOfSnapshots(earlier: unknown, later: unknown): Changes | undefined {
  return earlier && later ? compare(Object.entries(earlier), Object.entries(later)) : undefined;
}

/** A line for each command that differs. */
export function changeLines(changes: Changes | undefined): string[] {
  return Object.entries(changes ?? {}).flatMap(([how, paths]) =>
    paths.map((path) => `  ${how.padEnd(7)}  ${path || '(the program itself)'}`),
  );
}
