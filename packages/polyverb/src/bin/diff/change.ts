/** What a change is about. */
export type ChangeKind =
  | 'command'
  | 'alias'
  | 'option'
  | 'positional'
  | 'variable'
  | 'field'
  | 'required'
  | 'type'
  | 'choice'
  | 'limit'
  | 'default'
  | 'result'
  | 'tool'
  | 'route'
  | 'scope'
  | 'confirmation';

/** One thing that callers will notice. */
export interface Change {
  /** Whether a call that worked may now fail, or mean something else. */
  readonly breaking: boolean;
  readonly kind: ChangeKind;
  /** The field of the command that it is about, if any. */
  readonly field?: string | undefined;
  readonly message: string;
}

/** A change, and the path of the command that it is in. */
export interface CommandChange extends Change {
  readonly command: string;
}

/** One thing as the old release has it, and as the new one does. */
export type Pair<T> = readonly [before: T, after: T];

/** A change that may break a caller. */
export function breaking(kind: ChangeKind, message: string): Change {
  return { breaking: true, kind, message };
}

/** A change that breaks no caller. */
export function safe(kind: ChangeKind, message: string): Change {
  return { breaking: false, kind, message };
}

/** The items of a list that another lacks. */
export function without<T>(list: readonly T[] = [], other: readonly T[] = []): T[] {
  return list.filter((item) => !other.includes(item));
}

/** Compares two lists of names that callers use: each that is gone is a break. */
export function compareNames(
  kind: ChangeKind,
  [before, after]: Pair<readonly string[] | undefined>,
  describe: (name: string) => string,
): Change[] {
  return [
    ...without(before, after).map((name) => breaking(kind, `${describe(name)} is gone`)),
    ...without(after, before).map((name) => safe(kind, `${describe(name)} is new`)),
  ];
}

/** The items by a key, in the order in which the keys first appear. */
export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
