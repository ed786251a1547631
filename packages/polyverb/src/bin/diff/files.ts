import type { ManifestField } from '@polyverb/contracts';
import { breaking, type Change, type Pair, safe } from './change.ts';

const ANY = '*/*';

/** Whether every file of the type `inner` is one of `outer`, as `image/png` is of `image/*`. */
function covers(outer: string, inner: string): boolean {
  if (outer === ANY || outer === inner) return true;
  return outer.endsWith('/*') && inner.startsWith(outer.slice(0, -1));
}

function* compareTypes(place: string, lists: Pair<readonly string[]>): Iterable<Change> {
  const beyond = (types: readonly string[], others: readonly string[]): string =>
    types
      .filter((type) => !others.some((other) => covers(other.toLowerCase(), type.toLowerCase())))
      .map((type) => (type === ANY ? 'any type' : type))
      .join(', ');
  const [was, now] = lists;
  const [lost, gained] = [beyond(was, now), beyond(now, was)];
  if (lost) yield breaking('limit', `${place} no longer takes ${lost}, only ${now.join(', ')}`);
  if (gained) yield safe('limit', `${place} now also takes ${gained}`);
}

function* compareSizes(place: string, [was, now]: Pair<number | undefined>): Iterable<Change> {
  if (was === now) return;
  if (now === undefined) {
    yield safe('limit', `${place} no longer has to be at most ${was} bytes`);
    return;
  }
  const before = was === undefined ? '' : ` (before, it had to be at most ${was} bytes)`;
  const tell = was === undefined || now < was ? breaking : safe;
  yield tell('limit', `${place} must now be at most ${now} bytes${before}`);
}

/** What changed in the sizes and types of the files that a field takes. */
export function* compareFiles([before, after]: Pair<ManifestField>): Iterable<Change> {
  for (const [place, now] of Object.entries(after.files ?? {})) {
    const was = before.files?.[place];
    if (!was) continue;
    yield* compareSizes(place, [was.maxBytes, now.maxBytes]);
    yield* compareTypes(place, [was.types ?? [ANY], now.types ?? [ANY]]);
  }
}
