import type { Awaitable } from '@polyverb/contracts';

/** The number of terminal columns that a text takes. */
export type Measure = (text: string) => number;

/** What measures these texts. The library is loaded only for those that are not plain ASCII. */
export function measureFor(texts: readonly string[]): Awaitable<Measure> {
  if (!texts.some((text) => /[^ -~]/.test(text))) return (text) => text.length;
  try {
    // `out.table` is synchronous, and has to keep its place among the calls to `console.log`.
    const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    return load('fast-string-width').default;
  } catch {
    // In a bundle, only this form can be found.
    return import('fast-string-width').then((library) => library.default);
  }
}

/** Text cut to a width between two characters, with an ellipsis where it was cut. */
export function truncate(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  let kept = '';
  let room = width - 1;
  // No character that fits is anywhere near 32 code units a column.
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, width * 32))) {
    room -= measure(segment);
    if (room < 0) break;
    kept += segment;
  }
  return `${kept}…`;
}
