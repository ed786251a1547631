import type { ManifestCommand } from '@polyverb/contracts';
import { breaking, type Change, type Pair, safe, without } from './change.ts';
import { isNeeded } from './values.ts';

type Groups = readonly (readonly string[])[];

/** Each two names that share a group, so that it does not matter how the groups are cut. */
function pairsOf(groups: Groups = []): Groups {
  return groups.flatMap((group) =>
    group.flatMap((a) => group.filter((b) => a < b).map((b) => [a, b])),
  );
}

/** The demands that `command` makes and `other` does not, on calls that `other` accepts. */
function* demandsBeyond(command: ManifestCommand, other: ManifestCommand): Iterable<string> {
  const has = (name: string): boolean => other.fields.some((field) => field.name === name);
  const needs = (name: string): boolean =>
    other.fields.some((field) => field.name === name && isNeeded(field) && !field.variants);
  const shares = (groups: Groups | undefined, pair: readonly string[]): boolean =>
    groups?.some((group) => without(pair, group).length === 0) ?? false;

  for (const pair of pairsOf(command.exclusive)) {
    if (pair.every(has) && !shares(other.exclusive, pair))
      yield `at most one of ${pair.join(', ')}`;
  }
  for (const pair of pairsOf(command.together)) {
    const held = pair.every(needs) || shares(other.together, pair);
    if (pair.some(has) && !held) yield `both or neither of ${pair.join(', ')}`;
  }
  for (const group of command.atLeastOne ?? []) {
    const held = other.atLeastOne?.some((smaller) => without(smaller, group).length === 0);
    if (!held && !group.some(needs)) yield `at least one of ${group.join(', ')}`;
  }
}

/** What changed in which fields may, or must, be supplied with each other. */
export function* compareCombinations([before, after]: Pair<ManifestCommand>): Iterable<Change> {
  for (const demand of demandsBeyond(after, before)) {
    yield breaking('required', `a call now needs ${demand}`);
  }
  for (const demand of demandsBeyond(before, after)) {
    yield safe('required', `a call no longer needs ${demand}`);
  }
}
