import { PolyverbError, type ResultWriter, type Runtime } from '@polyverb/contracts';
import { type Json, printable, printableLine, toJson } from '@polyverb/lib-text';
import { line } from './message.ts';
import { cell, drawTable } from './table.ts';

/** A table needs its rows before it can be drawn, so a stream is cut into tables of this many. */
const PAGE = 100;

/** An object of a result. */
export type Row = Record<string, Json>;

/** Whether a value is an object, and no list. */
export const isRecord = (data: Json): data is Row =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** How a value asks to be shown to people, where its JSON would not do. */
function ownText(value: unknown): string | undefined {
  const text = Object(value)[Symbol.for('polyverb.text')];
  return typeof text === 'string' ? printable(text) : undefined;
}

/** Writes what another program wrote to each stream, as that program would have itself. */
async function replay(runtime: Runtime, { stdout, stderr }: Record<string, string>): Promise<void> {
  if (stdout) await runtime.output(stdout);
  if (stderr) await runtime.error(stderr);
}

/** Nested data as indented `key: value` lines. */
function outline(data: Json): string[] {
  if (typeof data === 'string') return printable(data).split('\n');
  if (typeof data !== 'object' || data === null) return [String(data)];
  const list = Array.isArray(data);
  const entries = Object.entries(data);
  if (entries.length === 0) return [list ? '[]' : '{}'];
  return entries.flatMap(([key, value]) => {
    const lines = outline(value);
    if (list) return lines.map((text, index) => `${index === 0 ? '-' : ' '} ${text}`);
    const nested = typeof value === 'object' && value !== null && Object.keys(value).length > 0;
    return nested || lines.length > 1
      ? [`${printableLine(key)}:`, ...lines.map((text) => `  ${text}`)]
      : `${printableLine(key)}: ${lines[0]}`;
  });
}

/** A record on one line, as `key=value` pairs. */
function pairs(row: Row): string {
  const word = (value: Json): string => {
    const bare = typeof value === 'string' && /^[^\s"=]+$/.test(value);
    return printableLine(bare ? value : JSON.stringify(value));
  };
  return Object.entries(row)
    .map(([key, value]) => `${word(key)}=${word(value)}`)
    .join(' ');
}

/** Bytes go out untouched where they can. A terminal or a text-only output takes only UTF-8. */
function bytesWriter({ output }: Runtime): (bytes: Uint8Array, more: boolean) => unknown {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  return (bytes, more) => {
    if (output.bytes && !output.isTTY) return output.bytes(bytes);
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: more });
    } catch (cause) {
      throw new PolyverbError('the result is binary data, which cannot be shown as text', {
        code: 'invalid_result',
        suggestions: ['Redirect the output to a file.'],
        cause,
      });
    }
    return output(output.isTTY ? printable(text) : text);
  };
}

/** At a terminal, printing nothing would look like a fault. A pipe gets nothing, so that it counts 0. */
function sayEmpty({ output, error, logLevel = 'info' }: Runtime): unknown {
  const talks = logLevel === 'info' || logLevel === 'debug';
  return talks && output.isTTY && error.isTTY && error('The list is empty.\n');
}

/** Writes results for people: the formats `text` and `table`. */
export function textWriter(runtime: Runtime): ResultWriter {
  const { output, format } = runtime;
  const page: Row[] = [];
  let empty = true;
  let writeBytes: ReturnType<typeof bytesWriter> | undefined;
  const table = async (rows: Row[]): Promise<unknown> =>
    output(await drawTable(rows, undefined, runtime));
  const turnPage = (): unknown => page.length > 0 && table(page.splice(0));
  return {
    whole(result) {
      if (result instanceof Uint8Array) return bytesWriter(runtime)(result, false);
      if (typeof result === 'number') return output(`${result}\n`);
      const streams = Object(result)[Symbol.for('polyverb.text')];
      if (streams && typeof streams === 'object') return replay(runtime, streams);
      const data = ownText(result) ?? toJson(result);
      if (data === null) return undefined;
      if (isRecord(data) && format === 'table') return table([data]);
      if (!Array.isArray(data)) return output(line(outline(data).join('\n')));
      if (data.length === 0) return sayEmpty(runtime);
      if (data.every(isRecord)) return table(data);
      const flat = data.every((item) => typeof item !== 'object' || item === null);
      return output(`${(flat ? data.map(cell) : outline(data)).join('\n')}\n`);
    },
    async item(item) {
      empty = false;
      if (item instanceof Uint8Array) {
        writeBytes ??= bytesWriter(runtime);
        return writeBytes(item, true);
      }
      const data = typeof item === 'string' ? item : (ownText(item) ?? toJson(item));
      if (isRecord(data) && format === 'table') return page.push(data) === PAGE && turnPage();
      if (page.length > 0) await turnPage();
      // Even an item that prints nothing is written, since that is when signals get their turn.
      if (data === null) return output('');
      if (typeof data === 'string') return output(line(data));
      return output(`${isRecord(data) ? pairs(data) : cell(data)}\n`);
    },
    async end(complete) {
      if (empty && complete) await sayEmpty(runtime);
      await turnPage();
      await writeBytes?.(new Uint8Array(), false);
    },
  };
}
