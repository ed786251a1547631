import type { ThemeRole } from '@polyverb/contracts';
import type { Outline, Section } from '../outline.ts';
import { exampleLines } from './examples.ts';
import { type Columns, columnsFor, listLines } from './lists.ts';
import type { Styles } from './themes.ts';
import { isAscii, type Piece, Typesetter } from './typesetter.ts';

const USUAL_COLUMNS = 80;
const FEWEST_COLUMNS = 20;
const USAGE = 'Usage:';

function usageLines({ name, usage }: Outline, type: Typesetter): string[] {
  const indent = USAGE.length + 1;
  return usage.flatMap((line, index) => {
    // An option stays on one line with its value.
    const words = line.slice(name.length).match(/-\S+ <[^>]*>|\S+/g) ?? [];
    const pieces: Piece[] = [
      { text: name, role: 'command' },
      ...words.flatMap((text): Piece[] => [{ text: ' ' }, { text, role: 'arg', whole: true }]),
    ];
    if (index > 0) return type.wrap(pieces, indent, indent + 2);
    return type.wrap([{ text: USAGE, role: 'label' }, { text: ' ' }, ...pieces], 0, indent + 2);
  });
}

function pageText(outline: Outline, type: Typesetter, named: boolean): string {
  const { name, title, description, warning, aliases, sections, examples, hint } = outline;
  const prose = (text: string | undefined, role: ThemeRole): string[] =>
    type.wrap([{ text: text?.trim() ?? '', role }], 0);
  const layout = (kind: Section['kind']): Columns =>
    columnsFor(
      sections.flatMap((section) => (section.kind === kind ? section.rows : [])),
      type,
    );
  const [commands, fields] = [layout('commands'), layout('fields')];
  const also: Piece[] = [
    { text: 'Aliases:', role: 'label' },
    { text: ` ${aliases.join(', ')}`, role: 'command' },
  ];
  const blocks = [
    named
      ? [
          ...prose(name, 'command'),
          '-'.repeat(Math.min(type.columns, type.width([{ text: name }]))),
        ]
      : [],
    type.wrap([{ text: outline.header ?? '' }], 0),
    [...prose(title, 'label'), ...prose(description, 'description')],
    prose(warning, 'deprecated'),
    [...usageLines(outline, type), ...(aliases.length > 0 ? type.wrap(also, 0, 2) : [])],
    ...sections.map((section) => [
      ...prose(`${section.title.replace(/:$/, '')}:`, 'label'),
      ...listLines(section, section.kind === 'commands' ? commands : fields, type),
    ]),
    examples.length > 0 ? [...prose('Examples:', 'label'), ...exampleLines(examples, type)] : [],
    prose(hint, 'meta'),
    type.wrap([{ text: outline.footer ?? '' }], 0),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}

/** Pages as text that fits a terminal; in colour, given styles. */
export async function terminalText(
  outlines: readonly Outline[],
  styles: Styles | undefined,
  columns: number | undefined,
): Promise<string> {
  // The width library takes longer to load than a page takes to render.
  const measure = isAscii(JSON.stringify(outlines))
    ? (text: string): number => text.length
    : (await import('fast-string-width')).default;
  const width = Math.max(FEWEST_COLUMNS, Math.floor(columns || USUAL_COLUMNS));
  const type = new Typesetter(width, styles, measure);
  return outlines
    .map((outline, index) => pageText(outline, type, index > 0 || outline.usage.length === 0))
    .join('\n\n');
}
