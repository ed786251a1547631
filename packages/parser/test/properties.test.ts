import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { shellQuote } from '../src/shell-quote.ts';
import { split } from '../src/shell-words.ts';

const runs = { seed: 1, numRuns: 500 };
const awkward = ['', '-', '--', '-5', '-f', '--name', '[a,b]', '[]', '{}', 'sub', 'help', 'null'];
const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom(...awkward, '—force', 'a\nb'),
);
const date = fc.date({
  min: new Date('0001-01-01'),
  max: new Date('9999-01-01'),
  noInvalidDate: true,
});
const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });

const schema = z
  .object({
    first: z.string(),
    rest: z.array(z.string()),
    last: z.string(),
    name: z.string(),
    ratio: z.number().nullable(),
    big: z.bigint(),
    when: z.date(),
    force: z.boolean().meta({ flags: 'f' }),
    tags: z.array(z.string()),
    rows: z.array(z.object({ id: z.bigint() })),
    db: z.object({ hostName: z.string(), ports: z.array(z.int()), ssl: z.boolean() }).partial(),
    label: z.record(z.string(), z.string()),
  })
  .partial();
const values = some({
  first: text,
  rest: fc.array(text),
  last: text,
  name: text,
  ratio: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true })),
  big: fc.bigInt(),
  when: date,
  force: fc.boolean(),
  tags: fc.array(text),
  rows: fc.array(fc.record({ id: fc.bigInt() })),
  db: some({ hostName: text, ports: fc.array(fc.integer()), ssl: fc.boolean() }),
  // zod drops this key from a record.
  label: fc.dictionary(
    text.filter((key) => key !== '__proto__'),
    text,
  ),
});
const programOf = (passthrough) =>
  createProgram('app')
    .arguments(schema, { positional: ['first', '...rest', 'last'], passthrough })
    .action(() => {})
    .command('sub', (c) => c.action(() => {}));

test.each([false, true])('stringify round-trips (passthrough: %s)', async (passthrough) => {
  const program = programOf(passthrough);
  const property = fc.asyncProperty(values, async (args) => {
    const outcome = await program.parse(await program.stringify('', args));
    expect(outcome.error ?? outcome.args).toEqual(args);
  });
  await fc.assert(property, runs);
});

test('stringify writes a plain line, and refuses what would not read back', async () => {
  const program = programOf(false);
  expect(await program.stringify('', { first: 'a b', force: false, db: { hostName: 'x' } })).toBe(
    "'a b' --no-force --db.host-name x",
  );
  await expect(program.stringify('', { ratio: Number.NaN })).rejects.toThrow('--ratio cannot be');
  await expect(program.stringify('', { nmae: 'x' })).rejects.toThrow('unknown field "nmae"');
});

test('any argv succeeds or is a usage error', async () => {
  const program = programOf(false);
  const names = [
    ...Object.keys(schema.shape),
    'db.ports',
    'db.ssl',
    'no-force',
    '__proto__',
    'format',
  ];
  const option = fc.constantFrom(...names).map((name) => `--${name}`);
  const word = fc.oneof(
    text,
    option,
    fc.tuple(option, text).map((pair) => pair.join('=')),
  );
  const property = fc.asyncProperty(fc.array(word, { maxLength: 6 }), async (argv) => {
    expect([0, 2]).toContain((await program.parse(argv)).exitCode);
  });
  await fc.assert(property, runs);
});

test.skipIf(process.platform === 'win32')('words are split and quoted as sh does', async () => {
  const words = (await fc.sample(text, runs)).filter((word) => !word.includes('\0'));
  const line = `${words.map(shellQuote).join(' ')} a\\ b "c\\"\\d\\$" e'f'"g" h\\\ni`;
  const bySh = execFileSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
  expect(split(line)).toEqual([...words, 'a b', 'c"\\d$', 'efg', 'hi']);
  expect(bySh.split('\0').slice(0, -1)).toEqual(split(line));
});
