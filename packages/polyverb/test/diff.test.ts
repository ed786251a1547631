import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { run } from '../../../tests/support/workspace.ts';
import * as polyverb from '../src/index.ts';
import { bin, project } from './build-support.ts';
import { linesOf, manifestOf, taking } from './diff-support.ts';
import { everySchema } from './fixtures/every-schema.js';

const stored = (name) => join(import.meta.dirname, 'fixtures/stored/manifest-1', name);
const first = () => JSON.parse(readFileSync(stored('every-schema.json'), 'utf8'));

async function diff(files, ...words) {
  using app = project(files);
  return await run(process.execPath, [bin, 'diff', ...words], { cwd: app.path, env: app.env });
}

const entry = (choices) => `import { createProgram, field } from 'polyverb';
console.log('starting');
setInterval(() => {}, 1000);
await createProgram('app')
  .arguments({ level: field.enum(${JSON.stringify(choices)}) })
  .action(() => process.exit(9))
  .cli();`;

test('the polyverb command breaks no caller of its first release', async () => {
  const { code, stdout } = await diff({}, stored('polyverb-command.json'), bin, '--json');
  const { changes } = JSON.parse(stdout);
  expect(changes.filter(({ breaking }) => breaking)).toEqual([]);
  expect(changes).toContainEqual(expect.objectContaining({ command: 'diff', kind: 'command' }));
  expect(code).toBe(0);
});

test('a program that only updates Polyverb has no change', async () => {
  const now = await everySchema(polyverb).manifest({ includeHidden: true });
  expect(linesOf(first(), now)).toEqual([]);
});

test("a real change shows against the first release's manifest", async () => {
  const before = first();
  const only = (name) => ({
    ...before,
    commands: before.commands.filter((one) => one.name === name),
  });
  const after = (name, schema) =>
    manifestOf((p) => p.extend(polyverb.withEnv()).command(name, taking(schema)));
  const fields = z.object({
    name: z.string().regex(/^\w+$/),
    tags: z.array(z.email()).default(['a@b.io']),
  });
  expect(linesOf(only('fields'), await after('fields', fields))).toEqual([
    '! fields: name must now match /^\\w+$/',
    '! fields: tags now defaults to ["a@b.io"] (before: [])',
    '! fields: tags[] must now have the format email',
  ]);
  const union = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('file'), url: z.url(), size: z.number() }),
    z.object({ kind: z.literal('url'), path: z.string(), size: z.string().optional() }),
  ]);
  expect(linesOf(only('union'), await after('union', union))).toEqual(
    expect.arrayContaining([
      '! union: url is no longer for url',
      '! union: url is now required for file',
    ]),
  );
});

test('a break exits with 1, and an entry runs only up to its cli()', async () => {
  const files = { 'old.js': entry(['low', 'high']), 'new.js': entry(['low']) };
  const { code, stdout, stderr } = await diff(files, 'old.js', 'new.js', '--json');
  const message = 'level no longer takes "high"';
  expect(JSON.parse(stdout)).toEqual({
    breaking: true,
    changes: [{ command: '', breaking: true, kind: 'choice', field: 'level', message }],
  });
  expect([code, stderr]).toEqual([1, '']);
});

test('a name from a manifest cannot control the terminal', async () => {
  const before = await manifestOf((p) => p);
  const files = {
    'old.json': JSON.stringify({ ...before, aliases: ['\u001b[2Jx'] }),
    'new.json': `\ufeff// Saved by hand\r\n${JSON.stringify(before)}`,
  };
  const { stdout } = await diff(files, 'old.json', 'new.json');
  expect(stdout).toMatch(/the alias .*x is gone/);
  expect(stdout).not.toContain('\u001b');
});

test.each([
  ['gone.json', undefined, 'gone.json: there is no such file'],
  ['bad.json', '{\n  "name" 1', 'bad.json:2:10: expected a colon'],
  ['other.json', '[]', "this is not a program's manifest"],
  ['tool.json', '{"manifestVersion":1,"entry":"a.js","commands":{}}', "this is a tool's manifest"],
  ['next.json', '{"manifestVersion":2}', 'a newer release of Polyverb'],
  ['cut.json', '{"manifestVersion":1,"name":7}', 'cut.json:1:22: name must be a string'],
  ['idle.js', '', 'it ended without starting a Polyverb program'],
  ['fails.js', 'throw new Error("no database")', 'Error: no database'],
])('%s is refused with exit code 2', async (name, text, message) => {
  const { code, stderr } = await diff(text === undefined ? {} : { [name]: text }, name, name);
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});
