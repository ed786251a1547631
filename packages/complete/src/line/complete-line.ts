import type { Command, LineCompletion } from '@polyverb/contracts';
import { withPaths } from '../engine/paths.ts';
import { suggest } from '../engine/suggest.ts';
import { escapeText } from './quoting.ts';
import { splitAtEnd, wordsOf } from './words.ts';

/** Completes the word at the cursor of a line that the program's own parser will read. */
export async function completeLine(
  root: Command,
  line: string,
  cursor: number,
  { cwd, scope = '' }: { readonly cwd?: string; readonly scope?: string } = {},
): Promise<LineCompletion> {
  const { before, last } = splitAtEnd(line.slice(0, cursor), 'repl');
  const words = [...scope.split(' ').filter(Boolean), ...before.map(({ text }) => text)];
  const offer = await suggest(root, words, last.text);

  const kept = line.startsWith(offer.prefix, last.start) ? offer.prefix.length : 0;
  const start = last.start + kept;
  const begun = last.end > last.start;
  const whole = begun ? wordsOf(line, 'repl').find((word) => word.start === last.start) : undefined;
  // A quote that is never closed would take the rest of the line with it.
  const end = whole && !whole.quote ? whole.end : last.end;
  const { quote = '' } = last;
  const candidates = withPaths(offer, { cwd }).map(({ value, description, partial }) => {
    const text = escapeText(offer.prefix.slice(kept) + value, last.quote, 'repl');
    return { value, description, insert: `${quote}${text}${quote}${partial ? '' : ' '}` };
  });
  return { start, end, candidates };
}
