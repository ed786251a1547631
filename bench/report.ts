import type { Project } from './project.ts';

/** What a measure is given. */
export interface Setting {
  /** Has Polyverb, the peers and the programs. */
  readonly project: Project;
  readonly tarballs: readonly string[];
}

/** Rows of cells, the first of which is the header. */
export type Table = readonly (readonly string[])[];

export const ratio = (value: number, base: number): string => `${(value / base).toFixed(2)} ×`;

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** A table in Markdown, as the manual has it. */
export function markdown([header = [], ...rows]: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  return `${line(header)}|${'---|'.repeat(header.length)}\n${rows.map(line).join('')}`;
}
