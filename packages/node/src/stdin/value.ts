import type { Field, Stdin } from '@polyverb/contracts';
import { linesOf, textOf, wholeText } from './text.ts';

/** Piped input as the value of a field, in the `text` encoding. Empty input is no value. */
export async function pipedValue(field: Field, stdin: Stdin, limit: number): Promise<unknown> {
  const pieces = textOf(stdin);
  if (field.type === 'stream') {
    const first = await pieces.next();
    return first.done ? undefined : linesOf(resumed(first.value, pieces), limit);
  }
  const text = await wholeText(pieces, limit);
  if (field.type === 'string' || field.type === 'unknown') return text || undefined;
  if (field.type !== 'array' && field.type !== 'record') return text.trim() || undefined;
  // JSON is taken whole only where it cannot be meant as a line of text.
  if (
    field.type === 'record'
      ? /^\s*\{/.test(text)
      : field.item?.type === 'object' && /^\s*\[/.test(text)
  ) {
    return text.trim();
  }
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  if (field.type === 'array' && field.item?.type === 'string') return text ? lines : undefined;
  const filled = lines.map((line) => line.trim()).filter(Boolean);
  return filled.length > 0 ? filled : undefined;
}

async function* resumed(
  first: string,
  rest: AsyncGenerator<string, void>,
): AsyncGenerator<string, void> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return();
  }
}
