import type { HelpPage } from '../model/types.ts';
import { type Outline, outlinesOf, type Section } from '../outline.ts';
import type { Row, Span } from '../rows.ts';
import { bold, filled, italic, joined, prose, request, text, verbatim } from './roff.ts';

/** What a page says that its command's help does not. */
export interface Imprint {
  readonly program: string;
  /** As `2031-05-17`. */
  readonly date: string;
  /** The full names of the commands to refer to. */
  readonly related: readonly string[];
}

/** What `man` calls a command's page, and so its file: `app-db-migrate`. */
export function pageName(fullName: string): string {
  return fullName.replace(/[\s/\\]+/g, '-');
}

function styled({ text: words, role }: Span): string {
  if (role !== 'type') return role ? bold(words) : text(words);
  return words.startsWith(' ') ? ` ${italic(words.slice(1))}` : italic(words);
}

function entry({ term, description, notes }: Row): string[] {
  const facts = filled(notes.map((note) => text(`[${note.text}]`)).join(' '));
  // A tag must be one line, and mandoc lets a long one pass only if it has no place to break.
  const tag = term.map(styled).join('');
  return [
    '.TP',
    tag.length > 76 ? tag.replaceAll(' ', '\\ ') : tag,
    ...joined([prose(description, '.IP'), facts], '.br'),
  ];
}

function section(title: string, body: readonly string[]): string[] {
  return body.length > 0 ? [request('SH', title.trim().toUpperCase() || 'OTHER'), ...body] : [];
}

function list({ title, description, rows }: Section): string[] {
  const body = [...prose(description), ...rows.flatMap(entry)];
  // A variant's heading holds an option and a value, whose letter case matters.
  return title.startsWith('With ') ? [request('SS', title), ...body] : section(title, body);
}

/** A command's page, in the `man` macros. */
export function manPage(page: HelpPage, { program, date, related }: Imprint): string {
  const [outline] = outlinesOf({ ...page, pages: [] }, 'full') as [Outline];
  const { name, title, description, warning, usage, aliases, sections, examples } = outline;
  const summary = description?.trim().split(/\n\s*\n/)[0] || title?.trim() || name;
  const source = [program, page.version].filter(Boolean).join(' ');
  const synopsis = usage.map((line) => filled(bold(name) + text(line.slice(name.length))));
  const also = aliases.length > 0 ? filled(`Aliases: ${aliases.map(bold).join(', ')}`) : [];
  const shown = examples.map((one) => [...prose(one.description), ...verbatim(one.command)]);
  const references = related.map((other) => `${bold(pageName(other))}(1)`);
  const lines = [
    `${request('TH', pageName(name).toUpperCase(), '1')} ${date} "${text(source)}"`,
    // Hyphenation would break options, and justification would pull them apart.
    '.nh',
    '.ad l',
    ...section('Name', filled(text(`${pageName(name)} - ${summary.replace(/\s+/g, ' ')}`))),
    ...section('Synopsis', joined(synopsis, '.br')),
    ...section('Description', joined([prose(description ?? title), prose(warning), also], '.PP')),
    ...sections.flatMap(list),
    ...section('Examples', joined(shown, '.PP')),
    ...section('Notes', joined([prose(outline.header), prose(outline.footer)], '.PP')),
    ...section('See also', filled(references.join(', '))),
  ];
  return `${lines.join('\n')}\n`;
}
