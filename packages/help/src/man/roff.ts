import { printable, printableLine } from '@polyverb/lib-text';

/** The ASCII characters that roff would read as markup, or print as typographic ones. */
const NAMED: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** mandoc finds fault with a line of text that is much longer. */
const WIDTH = 76;

const codeOf = (char: string): string =>
  `\\[u${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;

/** One line of text in plain ASCII, none of it markup. */
export function text(line: string): string {
  return printableLine(line.replaceAll('\t', ' '))
    .replace(/[\ud800-\udfff]/gu, '\ufffd')
    .replace(/[\\\-'"`^~]|[^ -~]/gu, (char) => NAMED[char] ?? codeOf(char));
}

/** A text in bold. */
export const bold = (words: string): string => `\\fB${text(words)}\\fR`;

/** A text in italics, which a terminal underlines. */
export const italic = (words: string): string => `\\fI${text(words)}\\fR`;

/** A request with its arguments. */
export function request(name: string, ...args: readonly string[]): string {
  return [`.${name}`, ...args.map((arg) => `"${text(arg)}"`)].join(' ');
}

const guarded = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

/** Escaped text as lines to be filled. None of them starts a request. */
export function filled(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.map(guarded);
}

/** The blocks that are not empty, with a request between each two. */
export function joined(blocks: readonly (readonly string[])[], separator: string): string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index > 0 ? [separator, ...block] : block));
}

/** Text with its paragraphs and line breaks kept. */
export function prose(words = '', paragraphBreak = '.PP'): string[] {
  const lines = (paragraph: string): string[][] =>
    paragraph.split('\n').map((line) => filled(text(line)));
  const paragraphs = printable(words).split(/\n\s*\n/);
  return joined(
    paragraphs.map((paragraph) => joined(lines(paragraph), '.br')),
    paragraphBreak,
  );
}

/** Text that is set as it is written, indented. */
export function verbatim(words: string): string[] {
  if (!words.trim()) return [];
  const lines = printable(words.trim()).split('\n');
  return ['.RS 4', '.nf', ...lines.map((line) => guarded(text(line).trimEnd())), '.fi', '.RE'];
}
