import { printable, printableLine } from '@polyverb/lib-text';
import type { Outline, Section } from '../outline.ts';
import type { Row } from '../rows.ts';

/** One line of text, with all that Markdown would take for markup escaped. */
function escapeLine(line: string): string {
  return printableLine(line.trim())
    .replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

/** Text with its paragraphs and line breaks kept. */
function prose(text = '', indent = ''): string {
  return printable(text.trim())
    .replaceAll('\t', ' ')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split('\n').map(escapeLine).join(`\\\n${indent}`))
    .join(`\n\n${indent}`);
}

/** A run of backticks that nothing in the text can close. */
function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + printableLine(text) + padding + fence;
}

function codeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return text && `${fence}${language}\n${printable(text)}\n${fence}`;
}

const termOf = ({ term }: Row): string => code(term.map(({ text }) => text).join(''));

function item(row: Row): string {
  const notes = row.notes.map(({ text }) => escapeLine(text)).join('; ');
  const said = [prose(row.description, '  '), notes && `(${notes})`].filter(Boolean).join(' ');
  return `- ${termOf(row)}${said && `: ${said}`}`;
}

function listOf({ kind, rows }: Section): string {
  return kind === 'compact' ? rows.map(termOf).join(', ') : rows.map(item).join('\n');
}

function blocksOf(outline: Outline, level: string): string[] {
  const { name, title, description, warning, usage, aliases, sections, examples } = outline;
  return [
    `${level} ${escapeLine(name)}`,
    prose(outline.header),
    title?.trim() ? `**${escapeLine(title)}**` : '',
    prose(description),
    warning ? `> ${escapeLine(warning)}` : '',
    codeBlock(usage.join('\n'), 'text'),
    aliases.length > 0 ? `Aliases: ${aliases.map(code).join(', ')}` : '',
    ...sections.flatMap((section) => [
      `${level}# ${escapeLine(section.title)}`,
      prose(section.description),
      listOf(section),
    ]),
    examples.length > 0 ? `${level}# Examples` : '',
    ...examples.flatMap((one) => [prose(one.description), codeBlock(one.command, 'sh')]),
    prose(outline.footer),
  ];
}

/** Pages as one Markdown document. The author's text is never read as markup. */
export function markdown(outlines: readonly Outline[]): string {
  return outlines
    .flatMap((outline, index) => blocksOf(outline, index === 0 ? '#' : '##'))
    .filter(Boolean)
    .join('\n\n');
}
