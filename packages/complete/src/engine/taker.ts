import type { Command } from '@polyverb/contracts';
import { Given } from './given.ts';
import { PROBE } from './positionals.ts';
import type { Target } from './targets.ts';

/** What takes the next word though it does not need one: a list, an optional value, `afterDashes`. */
export async function takerOf(
  { root, meta }: Command,
  words: readonly string[],
  targets: readonly Target[],
): Promise<Target | undefined> {
  const takers = targets.filter(
    ({ field, path }) => field.variadic || field.optionalValue || path[0] === meta.afterDashes,
  );
  if (takers.length === 0) return undefined;
  const given = new Given(await root.service('parser').parse(root, [...words, PROBE]));
  return takers.find(({ path, owner }) =>
    String(given.text(path, owner === 'builtin')).endsWith(PROBE),
  );
}
