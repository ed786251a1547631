import stringWidth from 'string-width';

/** Moves the cursor up. */
export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');

/** The rows that a terminal adds when it is narrowed and wraps these again. Ink counts none. */
export function addedRows(rows: readonly string[], columns: number): number {
  return rows.reduce((sum, row) => sum + Math.max(0, Math.ceil(stringWidth(row) / columns) - 1), 0);
}
