import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';

const schema = z
  .object({
    words: z.array(z.string()),
    name: z.string().meta({ flags: 'n' }),
    port: z.number().meta({ flags: 'p' }),
    big: z.bigint(),
    when: z.date(),
    force: z.boolean().meta({ flags: 'f' }),
    noop: z.boolean().meta({ alias: 'no-force-push' }),
    forcePush: z.boolean(),
    verbose: z.number().meta({ flags: 'v', count: true }),
    paint: z.union([z.boolean(), z.enum(['auto'])]),
    tags: z.array(z.string()),
    s3Bucket: z.string(),
    db: z.object({ host: z.string(), maxConns: z.int(), ssl: z.boolean() }).partial(),
    label: z.record(z.string(), z.string()),
    token: z.string().meta({ secret: true }),
    internal: z.boolean().meta({ hidden: true }),
  })
  .partial();
const program = createProgram('app')
  .arguments(schema, { positional: ['...words'] })
  .action(() => {});

test.each([
  ['--name 007 --port +1.5e2', { name: '007', port: 150 }],
  ['--big 9007199254740993', { big: 9007199254740993n }],
  ['--when 2026-01-02', { when: new Date('2026-01-02') }],
  ['-nAda -p=80', { name: 'Ada', port: 80 }],
  ['-fvp80 -n=', { force: true, verbose: 1, port: 80, name: '' }],
  ['-nf', { name: 'f' }],
  ['--name=a=b', { name: 'a=b' }],
  ['--name --other -p -1e3', { name: '--other', port: -1000 }],
  ['--name -free', { name: '-free' }],
  ['- -5 -.5 -- -f --', { words: ['-', '-5', '-.5', '-f', '--'] }],
  ['-f=OFF no', { force: false, words: ['no'] }],
  ['--force --no-force', { force: false }],
  ['--no-force-push', { noop: true }],
  ['--paint auto', { paint: true, words: ['auto'] }],
  ['--paint=auto', { paint: 'auto' }],
  ['--verbose=2 -vv', { verbose: 4 }],
  ["--tags a,b --tags '[c,d]' --tags=[e,f]", { tags: ['a,b', '[c,d]', 'e', 'f'] }],
  ['--tags=[]', { tags: [] }],
  [`'--tags=["a,b", "c"]' --tags=[x]-[y]`, { tags: ['a,b', 'c', '[x]-[y]'] }],
  ['--name=[a,b]', { name: '[a,b]' }],
  ['--s3-bucket a --forcePush', { s3Bucket: 'a', forcePush: true }],
  ['--db.max-conns 3 --no-db.ssl', { db: { maxConns: 3, ssl: false } }],
  [`--db '{"host":"a","maxConns":1}' --db.maxConns 2`, { db: { host: 'a', maxConns: 2 } }],
  ['--label a=1 --label b=c=d', { label: { a: '1', b: 'c=d' } }],
  ['—Anonymous __proto__', { words: ['—Anonymous', '__proto__'] }],
  ['--label constructor=x', { label: { constructor: 'x' } }],
])('%s', async (line, args) => {
  const outcome = await program.parse(line);
  expect(outcome.error ?? outcome.args).toEqual(args);
});

test.each([
  ['--port=', '--port'],
  ['--port 1,5', '"1,5"'],
  ['--name', '--name needs a value'],
  ['--name -- x', '--name=--'],
  ['-n -f', '--name=-f'],
  ['--no-force=yes', '--no-force takes no value'],
  ['--no-name', 'unknown option "--no-name"'],
  ['-force', 'Did you mean "--force"?'],
  ['—force', 'typographic dash'],
  ['--db.hots x', 'Did you mean "--db.host"?'],
  ['--db nonsense --db.host x', '--db'],
  ['--__proto__.x 1', 'unknown option'],
  ['--db.__proto__ 1', 'unknown option'],
  ['--format bogus', '--format must be one of'],
  ["--name 'Ada", 'unclosed quote'],
])('%s is a usage error', async (line, text) => {
  const { error, exitCode } = await program.parse(line);
  expect(exitCode).toBe(2);
  expect([error.message, ...error.suggestions].join('\n')).toContain(text);
});

test.each([
  '--tokn=hunter2',
  '--tokn hunter2',
  '-xhunter2',
  '-n --token=hunter2',
  '—token=hunter2',
])('%s does not show the value', async (line) => {
  const { error } = await program.parse(line);
  expect(JSON.stringify(error)).not.toContain('hunter2');
});

test('a hidden option is never suggested', async () => {
  const { error } = await program.parse('--interna');
  expect(error.suggestions.join()).not.toContain('--internal');
});

test('100,000 words parse', async () => {
  const argv = Array.from({ length: 25_000 }, () => ['word', '--tags', 'x', '-v']).flat();
  const { args } = await program.parse(argv);
  expect([args.words.length, args.tags.length, args.verbose]).toEqual([25_000, 25_000, 25_000]);
  expect((await program.parse(argv.map((word) => `--x${word}`))).exitCode).toBe(2);
});

test('a query has the same names, and literal values', async () => {
  const command = await program.find('');
  const read = (query) => command.service('parser').parsePairs(command, new URLSearchParams(query));
  expect(read('force&no-paint&tags=[a,b]&tags=c&db.max-conns=2&name=').input).toEqual({
    force: true,
    paint: false,
    tags: ['[a,b]', 'c'],
    db: { maxConns: '2' },
    name: '',
  });
  expect(read('help').error.message).toBe('unknown parameter "help"');
  expect(read('tokn=1').error.suggestions).toEqual([]);
});
