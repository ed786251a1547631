import type { Redaction } from '@polyverb/contracts';
import { SHORT, spansOf } from './redactor-forms.ts';

/** A stream of text that is being masked. */
export interface RedactedStream {
  write(text: string): unknown;
  /** Writes what was held back. */
  end(): void;
}

/** How much of a text no later piece can turn into a secret, or into a word that only looks like one. */
function settled(forms: ReadonlySet<string>, text: string): number {
  let cut = text.length;
  let short = false;
  for (const form of forms) {
    short ||= form.length < SHORT;
    for (let start = Math.max(text.length - form.length + 1, 0); start < cut; start++) {
      if (text[start] === form[0] && form.startsWith(text.slice(start))) cut = start;
    }
  }
  if (short) cut -= /\w*$/.exec(text.slice(Math.max(cut - 64, 0), cut))?.[0].length ?? 0;
  return spansOf(forms, text).find(([start, end]) => start < cut && end > cut)?.[0] ?? cut;
}

/** Masks text that comes in pieces. What may be the start of a secret waits for the next piece. */
export function redactStream(
  redactor: Redaction,
  write: (text: string) => unknown,
): RedactedStream {
  let held = '';
  const pass = (length: number): unknown => {
    const ready = held.slice(0, length);
    held = held.slice(length);
    return ready && write(redactor.text(ready));
  };
  return {
    write(text) {
      held += text;
      return pass(settled(redactor.forms, held));
    },
    end: () => void pass(held.length),
  };
}
