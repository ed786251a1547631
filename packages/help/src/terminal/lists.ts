import type { Section } from '../outline.ts';
import type { Row, Span } from '../rows.ts';
import type { Piece, Typesetter } from './typesetter.ts';

const INDENT = 2;
const GUTTER = 2;
/** The width of `-x, `, by which a long option is moved in to stand under the others. */
const SHORT = 4;
/** Descriptions get at least this many columns beside their terms, or else go under them. */
const NARROWEST = 24;

/** How the lists of one kind are laid out. */
export interface Columns {
  readonly hasShorts: boolean;
  /** Where descriptions start; nothing where they all go under their terms. */
  readonly description: number | undefined;
}

const flagsOf = ({ term }: Row): string => term[0]?.text ?? '';

const indentOf = (row: Row, hasShorts: boolean): number =>
  INDENT + (hasShorts && flagsOf(row).startsWith('--') ? SHORT : 0);

/** The layout for some rows. A few long terms do not push every description to the right. */
export function columnsFor(rows: readonly Row[], type: Typesetter): Columns {
  const hasShorts = rows.some((row) => /^-[^-]/.test(flagsOf(row)));
  const limit = Math.min(type.columns * 0.45, type.columns - NARROWEST);
  const fitting = rows
    .map((row) => indentOf(row, hasShorts) + type.width(row.term) + GUTTER)
    .filter((end) => end <= limit);
  if (fitting.length * 3 < rows.length * 2) return { hasShorts: false, description: undefined };
  return { hasShorts, description: fitting.reduce((a, b) => Math.max(a, b), 0) };
}

const spaced = (pieces: readonly Piece[]): Piece[] =>
  pieces.flatMap((piece, index) => (index > 0 ? [{ text: ' ' }, piece] : [piece]));

function rowLines(row: Row, { hasShorts, description }: Columns, type: Typesetter): string[] {
  const indent = indentOf(row, hasShorts);
  const text = row.description?.trim();
  const notes = row.notes.map(({ text, role }) => ({ text: `[${text}]`, role, whole: true }));
  const said: Span[] = text ? [{ text, role: 'description' }] : [];
  const body = type.wrap(spaced([...said, ...notes]), description ?? INDENT + SHORT);
  const end = indent + type.width(row.term);
  if (description === undefined || end + GUTTER > description || !body[0]) {
    return [...type.wrap(row.term, indent, indent + 2), ...body];
  }
  return [' '.repeat(indent) + type.line(row.term) + body[0].slice(end), ...body.slice(1)];
}

/** The lines of a section, below its heading. */
export function listLines(section: Section, columns: Columns, type: Typesetter): string[] {
  const { kind, rows, description } = section;
  if (kind === 'compact') {
    const terms = rows.map(({ term }, index): Piece => {
      const text = term.map((span) => span.text).join('');
      const comma = index < rows.length - 1 ? ',' : '';
      return { text: text.replace(/, | \/ /g, '/') + comma, role: 'meta', whole: true };
    });
    return type.wrap(spaced(terms), INDENT);
  }
  return [
    ...type.wrap([{ text: description ?? '', role: 'description' }], INDENT),
    ...rows.flatMap((row) => rowLines(row, columns, type)),
  ];
}
