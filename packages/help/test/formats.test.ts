import { stripVTControlCharacters } from 'node:util';
import * as fc from 'fast-check';
import width from 'fast-string-width';
import { marked } from 'marked';
import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import { ship } from './ship.ts';

/** A program that has this text wherever an author can write prose. */
const saying = (text) =>
  createProgram('app')
    .configure({ title: text, description: text, deprecated: text })
    .arguments({ name: field.string().default(text).meta({ description: text, group: text }) })
    .command('sub', (c) => c.configure({ description: text, group: text, deprecated: text }));

const widest = (text) => Math.max(...text.split('\n').map((line) => width(line)));
const tags = (html) => new Set(html.match(/(?<=<)\w+/g));

test.each([40, 60, 80, 120])('every page fits %i columns, in colour too', async (columns) => {
  const text = await ship.help('', { detail: 'full', columns });
  expect(widest(text)).toBeLessThanOrEqual(columns);
  expect(text).not.toMatch(/ $/m);
  const ansi = await ship.help('', { detail: 'full', columns, format: 'ansi' });
  expect(stripVTControlCharacters(ansi)).toBe(text);
});

test('any text fits, and none of it is lost', async () => {
  const unit = fc.constantFrom(
    'a',
    'word',
    ' ',
    '  ',
    '\n',
    '\t',
    '漢字',
    '👩‍👩‍👧',
    'e\u0301',
    'x'.repeat(30),
  );
  const property = fc.asyncProperty(
    fc.string({ unit, maxLength: 40, size: 'max' }),
    fc.integer({ min: 20, max: 100 }),
    async (prose, columns) => {
      const text = await saying(prose).help('', { columns });
      expect(widest(text)).toBeLessThanOrEqual(columns);
      expect(text.replace(/\s/g, '')).toContain(prose.replace(/\s/g, ''));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('descriptions line up after wide names', async () => {
  const program = createProgram('app')
    .command('追加', (c) => c.configure({ description: 'Add' }))
    .command('remove-all', (c) => c.configure({ description: 'Remove' }));
  expect(await program.help()).toContain('  追加        Add\n  remove-all  Remove');
});

test("the author's line breaks and indentation are kept", async () => {
  const description = 'Steps:\r\n  one two three four five six\n\nDone';
  const text = await createProgram('app').configure({ description }).help('', { columns: 20 });
  expect(text).toContain('Steps:\n  one two three four\n  five six\n\nDone\n');
});

test.each([24, 30, 40])(
  'at %i columns, a long option breaks between its words',
  async (columns) => {
    for (const path of ['', 'deploy']) {
      const words = (await ship.help(path, { columns })).match(/\w+/g);
      expect(words).toEqual(expect.arrayContaining(['color', 'auto', 'always', 'never']));
      expect(words.filter((word) => word === 'color')).toHaveLength(2);
    }
  },
);

test('a long example can still be pasted', async () => {
  expect(await ship.help('deploy', { columns: 40 })).toContain(
    '  $ ship deploy api -r us --notes \\\n      "Fix the login" --dry-run',
  );
});

test.each(['text', 'markdown', 'html'])(
  'control characters are spelled out in %s',
  async (format) => {
    const nasty = 'a\x1b[2J\x07\r\x9b\u202eb';
    const program = saying(nasty).configure({ examples: [{ command: nasty, description: nasty }] });
    const text = await program.help('', { format, detail: 'full' });
    expect(text).toContain('u001b');
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  },
);

test.each([
  '<script>alert(1)</script> <img src=x onerror=y>',
  '*a* _b_ ~~c~~ [d](e) ![f](g) &amp;',
  'a\n===\n\n    code\n\n1. one\n\n---\n\n```\nb',
  'a | b\n--|--\n\n# c\n\n+ d\\',
])('%j stays text in documents', async (text) => {
  const plain = saying('a\nb');
  const markdown = async (program) => marked(await program.help('', { format: 'markdown' }));
  expect([...tags(await markdown(plain))]).toEqual(
    expect.arrayContaining([...tags(await markdown(saying(text)))]),
  );
  expect([...tags(await plain.help('', { format: 'html' }))]).toEqual(
    expect.arrayContaining([...tags(await saying(text).help('', { format: 'html' }))]),
  );
});

test('backticks in an example do not close its block', async () => {
  const program = createProgram('app').configure({ examples: ['app "\n```\n<b>"'] });
  expect(marked(await program.help('', { format: 'markdown' }))).toContain('```\n&lt;b&gt;');
});

test('themes differ, are inherited, and can be given per role', async () => {
  const themes = ['default', 'ocean', 'warm', 'monochrome'];
  const pages = await Promise.all(
    themes.map((theme) => ship.help('db', { format: 'ansi', theme })),
  );
  expect(new Set(pages).size).toBe(4);
  expect(pages[3]).not.toMatch(/\[[39]\dm/);
  expect(await ship.configure({ theme: 'warm' }).help('db', { format: 'ansi' })).toBe(pages[2]);
  const own = await ship.help('db', { format: 'ansi', theme: { label: 'magenta' } });
  expect(own).toContain('\x1b[35mUsage:\x1b[39m');
  expect(own).toContain('\x1b[36mstatus');
});
