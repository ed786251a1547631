import {
  type DataFile,
  type DataPath,
  type FileOptions,
  MAX_DEPTH,
  positionAt,
  syntaxError,
  tooDeep,
} from '@polyverb/lib-files';
import { parse, TomlError } from 'smol-toml';
import { type Place, placesIn } from './toml-places.ts';

/** Parses TOML whose lines end in `\n`. A date stays the text that it is written as. */
export function parseToml(text: string, options: FileOptions): DataFile {
  const { file, maxDepth = MAX_DEPTH } = options;
  const table = parseTable(text, options);
  const root = placesIn(text);

  const plain = (value: unknown, place: Place | undefined, depth: number): unknown => {
    if (value instanceof Date) return place?.written ?? value.toISOString();
    if (typeof value !== 'object' || value === null) return value;
    if (depth >= maxDepth) throw tooDeep(options, place && positionAt(text, place.offset));
    const inner = (item: unknown, key: string | number): unknown =>
      plain(item, place?.inner?.get(String(key)), depth + 1);
    if (Array.isArray(value)) return value.map(inner);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]));
  };
  const nearest = (path: DataPath): [place: Place, exact: boolean] => {
    let place = root;
    for (const key of path) {
      const next = place.inner?.get(String(key));
      if (!next) return [place, false];
      place = next;
    }
    return [place, true];
  };

  return {
    file,
    value: plain(table, root, 0),
    position: (path) => positionAt(text, nearest(path)[0].offset),
    written(path) {
      const [place, exact] = nearest(path);
      return exact ? place.written : undefined;
    },
  };
}

function parseTable(text: string, options: FileOptions): unknown {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded', maxDepth: options.maxDepth ?? MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const position = { line: error.line, column: error.column };
    // The lines after the first quote the file, which is also why the error is not kept as a cause.
    const reason = error.message.replace(/^Invalid TOML document: |\n[\s\S]*/g, '');
    if (reason.includes('excessively nested')) throw tooDeep(options, position);
    const unquoted = /^invalid value|numeric|leading zero/.test(reason);
    const cures = unquoted ? ['If it is meant as text, put it in quotes.'] : [];
    throw syntaxError(options.file, text, position, `this is not valid TOML: ${reason}`, cures);
  }
}
