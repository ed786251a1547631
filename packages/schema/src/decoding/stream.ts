import type { Problem, Shape } from '@polyverb/contracts';
import { badLine, isStream } from '@polyverb/lib-field';
import { looksLikeJson, type Place, parseJson } from './reading.ts';

/** Reads a stream's items by their shape, each when it is asked for. */
export function readStream(
  { item = { type: 'string' } }: Shape,
  value: unknown,
  place: Place,
): unknown {
  let source = value;
  if (typeof value === 'string' && place.text) source = value.replace(/\r?\n$/, '').split(/\r?\n/);
  else if (typeof value === 'string' && looksLikeJson(value)) source = parseJson(value, place);
  if (!isStream(source)) return source;
  const lines = source;
  const asIs = item.type === 'string' || item.type === 'unknown';
  if (asIs && Symbol.asyncIterator in lines) return lines;
  const stream = {
    /** For the schema's errors to name, since blank lines are not items. */
    line: 0,
    async *[Symbol.asyncIterator]() {
      stream.line = 0;
      for await (const line of lines) {
        stream.line++;
        if (place.text && !asIs && typeof line === 'string' && line.trim() === '') continue;
        const problems: Problem[] = [];
        const read = place.read(item, line, { ...place, path: [], problems });
        if (problems.length > 0) throw badLine(stream.line, problems);
        yield read;
      }
    },
  };
  return stream;
}
