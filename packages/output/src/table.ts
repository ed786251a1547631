import type { Awaitable, Column, Runtime } from '@polyverb/contracts';
import { type Json, paint, printableLine, toJson, usesColor } from '@polyverb/lib-text';
import { type Measure, measureFor, truncate } from './width.ts';

const GAP = '  ';

/** A column is never cut to less than this. */
const NARROWEST = 4;

const own = (row: object, key: string): unknown =>
  Object.hasOwn(row, key) || !(key in Object.prototype) ? Reflect.get(row, key) : undefined;

/** The rows with only these columns. */
export function project(rows: readonly object[], columns?: readonly Column[]): readonly object[] {
  if (!columns) return rows;
  return rows.map((row) => Object.fromEntries(columns.map(({ key }) => [key, own(row, key)])));
}

/** A value on one line, with its control characters spelled out. */
export function cell(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'object') return printableLine(String(value));
  const flat = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  return printableLine(flat ? value.join(', ') : JSON.stringify(value));
}

/** Narrows the widest columns until all fit the room. */
function fit(widths: readonly number[], room: number): number[] {
  let left = room - GAP.length * (widths.length - 1);
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = Math.max(NARROWEST, Math.floor(left / (widths.length - index)));
    if (width > share) return widths.map((natural) => Math.min(natural, share));
    left -= width;
  }
  return [...widths];
}

function layOut(grid: string[][], numeric: boolean[], runtime: Runtime, measure: Measure): string {
  const { isTTY, columns } = runtime.output;
  const natural = numeric.map((_, column) =>
    grid.reduce((widest, row) => Math.max(widest, measure(row[column] ?? '')), 0),
  );
  const widths = isTTY && columns ? fit(natural, columns) : natural;
  const lines = grid.map((row) =>
    widths
      .map((width, column) => {
        const text = truncate(row[column] ?? '', width, measure);
        if (!numeric[column] && column === widths.length - 1) return text;
        const padding = ' '.repeat(Math.max(0, width - measure(text)));
        return numeric[column] ? padding + text : text + padding;
      })
      .join(GAP)
      .trimEnd(),
  );
  if (usesColor(runtime, 'output')) lines[0] = paint(lines[0] ?? '', 'bold');
  return `${lines.join('\n')}\n`;
}

/** Rows under a header, numbers to the right. It is cut to fit a terminal, and nothing else. */
export function drawTable(
  rows: readonly object[],
  chosen: readonly Column[] | undefined,
  runtime: Runtime,
): Awaitable<string> {
  const data = (toJson(project(rows, chosen)) as Json[]).map((row): object =>
    typeof row === 'object' && row !== null ? row : { value: row },
  );
  const columns: readonly Column[] =
    chosen ?? [...new Set(data.flatMap(Object.keys))].map((key) => ({ key }));
  if (columns.length === 0) return '';
  const values = data.map((row) => columns.map(({ key }) => own(row, key) as Json | undefined));
  const numeric = columns.map(
    (_, column) =>
      values.some((row) => typeof row[column] === 'number') &&
      values.every((row) => typeof (row[column] ?? 0) === 'number'),
  );
  const grid = [columns.map(({ key, header }) => header ?? key), ...values].map((row) =>
    row.map(cell),
  );
  const measure = measureFor(grid.flat());
  return typeof measure === 'function'
    ? layOut(grid, numeric, runtime, measure)
    : measure.then((loaded) => layOut(grid, numeric, runtime, loaded));
}
