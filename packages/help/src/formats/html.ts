import type { ThemeRole } from '@polyverb/contracts';
import { printable } from '@polyverb/lib-text';
import type { Outline, Section } from '../outline.ts';
import type { Row, Span } from '../rows.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);

/** An element around some text, with its role as its class; nothing where there is no text. */
function element(tag: string, role: ThemeRole, text = ''): string {
  return text && `<${tag} class="${role}">${escaped(text).replaceAll('\n', '<br>')}</${tag}>`;
}

const span = ({ text, role }: Span): string => (role ? element('span', role, text) : escaped(text));

const termOf = ({ term }: Row): string => `<code>${term.map(span).join('')}</code>`;

const codeBlock = (role: ThemeRole, text: string): string =>
  text && `<pre class="${role}"><code>${escaped(text)}</code></pre>`;

function entry(row: Row): string {
  const notes = row.notes.map(({ text, role }) => span({ text: `[${text}]`, role }));
  const said = [element('span', 'description', row.description), ...notes].filter(Boolean);
  return `<dt>${termOf(row)}</dt>\n<dd>${said.join(' ')}</dd>`;
}

function listOf({ kind, rows }: Section): string[] {
  if (rows.length === 0) return [];
  if (kind === 'compact') return [`<p>${rows.map(termOf).join(', ')}</p>`];
  return ['<dl>', ...rows.map(entry), '</dl>'];
}

function linesOf(outline: Outline, level: number): string[] {
  const { name, title, description, warning, usage, aliases, sections, examples } = outline;
  const heading = (text: string): string => element(`h${level + 1}`, 'label', text);
  return [
    element(`h${level}`, 'command', name),
    element('p', 'description', outline.header),
    element('p', 'label', title),
    element('p', 'description', description),
    element('p', 'deprecated', warning),
    codeBlock('command', usage.join('\n')),
    aliases.length > 0 ? element('p', 'meta', `Aliases: ${aliases.join(', ')}`) : '',
    ...sections.flatMap((section) => [
      heading(section.title),
      element('p', 'description', section.description),
      ...listOf(section),
    ]),
    examples.length > 0 ? heading('Examples') : '',
    ...examples.flatMap((example) => [
      element('p', 'example', example.description),
      codeBlock('exampleValue', example.command),
    ]),
    element('p', 'description', outline.footer),
  ];
}

/** Pages as an HTML fragment, in which each theme role is a class. */
export function html(outlines: readonly Outline[]): string {
  const lines = outlines.flatMap((outline, index) => linesOf(outline, index === 0 ? 1 : 2));
  return ['<article class="help">', ...lines.filter(Boolean), '</article>'].join('\n');
}
