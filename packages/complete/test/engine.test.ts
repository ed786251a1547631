import { createProgram, field } from 'polyverb';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';

const text = (meta = {}) => z.string().optional().meta(meta);
const action = () => 'ran';

const deploy = z.object({
  service: z.enum(['api', 'web']),
  hosts: z
    .array(z.string())
    .default([])
    .meta({
      complete: async (_word, { service, replicas }) => [`${service}-${replicas + 1}`, 'edge'],
    }),
  region: z.enum(['eu', 'us']).optional().meta({ flags: 'r', alias: 'area' }),
  replicas: z.int().default(1),
  wait: z.boolean().default(true),
  tags: z.array(z.enum(['red', 'blue'])).default([]),
  label: z.record(z.string(), z.enum(['on', 'off'])).optional(),
  db: z
    .object({
      hostName: z.enum(['local', 'cloud']),
      password: text({ secret: true, complete: ['hunter2'] }),
      pool: text({ hidden: true }),
    })
    .optional(),
  all: z.boolean(),
  only: text(),
  pin: z.enum(['1234']).optional().meta({ secret: true }),
  backdoor: z.boolean().meta({ hidden: true }),
});

const shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('circle'), radius: z.int(), unit: z.enum(['deg', 'rad']) }),
  z.object({ kind: z.literal('square'), side: z.int(), unit: z.enum(['cm', 'inch']) }),
]);

const app = createProgram('app')
  .globals({ verbose: z.int().default(0).meta({ flags: 'v', count: true }) })
  .command(['deploy', 'ship'], (c) =>
    c
      .arguments(deploy, { positional: ['service', '...hosts'], exclusive: [['all', 'only']] })
      .action(action),
  )
  .command('draw', (c) => c.arguments(shape).action(action))
  .command('db', (db) =>
    db
      .configure({ defaultCommand: 'status' })
      .command('status', (c) => c.arguments({ brief: z.boolean() }).action(action))
      .command('seed', (c) => c.action(action)),
  )
  .command('exec', (c) =>
    c
      .arguments(
        { quiet: z.boolean(), words: z.array(z.enum(['ls', '-l'])) },
        { positional: ['...words'], passthrough: true },
      )
      .action(action),
  )
  .command('copy', (c) =>
    c
      .arguments(
        { from: z.array(z.enum(['a', 'b'])), to: z.enum(['here']) },
        { positional: ['...from', 'to'] },
      )
      .action(action),
  )
  .command('debug', (c) => c.configure({ hidden: true }).action(action));

async function offered(program, line, options?) {
  const root = await program.find('');
  const { candidates } = await root
    .service('completer')
    .completeLine(root, line, line.length, options);
  return candidates.map(({ value }) => value).join(' ');
}

describe.each(
  Object.entries({
    commands: {
      d: 'deploy draw db',
      sh: 'ship',
      '-v dr': 'draw',
      'nope ': '',
      ver: '',
      _: '',
      'help db ': 'status seed',
      'completion ': 'bash zsh fish powershell',
    },
    'a default command': {
      'db ': 'status seed',
      'db -v se': 'seed',
      'db --b': '--brief',
      'db --brief se': '',
      'db status se': '',
    },
    options: {
      'ship --re': '--region --replicas',
      'deploy --ar': '--area',
      'deploy -r': '-r',
      'deploy --no-w': '--no-wait',
      'deploy --no-wait --w': '',
      'deploy -r eu --re': '--replicas',
      'deploy --tags red --ta': '--tags',
      'deploy -vv --ver': '--verbose',
      'deploy --json --js': '',
      'deploy --ba': '',
      'deploy --all --on': '',
      'deploy --no-all --on': '--only',
      'deploy --db': '--db.host-name --db.password',
      'deploy --db.hostName local --db': '--db.password',
      'deploy -- --re': '',
    },
    values: {
      'deploy --region ': 'eu us',
      'deploy --area=e': 'eu',
      'deploy -vr ': 'eu us',
      'deploy -ru': 'us',
      'deploy -r=': 'eu us',
      'deploy --region= ': 'api web',
      'deploy --wait ': 'api web',
      'deploy --wait=': 'true false',
      'deploy --tags red --tags ': 'blue',
      'deploy --label x=of': 'x=off',
      'deploy --db.host-name ': 'local cloud',
      'deploy --format y': 'yaml',
      'deploy --only ': '',
    },
    secrets: { 'deploy --pin ': '', 'deploy --pin=1': '', 'deploy --db.password ': '' },
    positionals: {
      'deploy -r eu ': 'api web',
      'deploy api --replicas 2 ': 'api-3 edge',
      'deploy --service web --replicas 0 edge ': 'web-1',
      'deploy -- w': 'web',
      'copy ': 'a b',
      'copy a ': 'b here',
    },
    passthrough: { 'exec --q': '--quiet', 'exec ls -': '-l' },
    variants: {
      'draw --kind ': 'circle square',
      'draw --side 1 --kind ': 'square',
      'draw --kind circle --si': '',
      'draw --kind circle --ra': '--radius',
      'draw --radius 1 --si': '',
      'draw --kind square --unit ': 'cm inch',
      'draw --unit ': 'deg rad cm inch',
    },
  }),
)('%s', (_topic, cases) => {
  test.each(Object.entries(cases))('%j offers %j', async (line, expected) => {
    expect(await offered(app, line)).toBe(expected);
  });
});

test('where only options are left, an empty word offers them', async () => {
  expect(await offered(app, 'db status ')).toMatch(/^--brief --verbose --/);
});

test('a line is relative to its scope', async () => {
  expect(await offered(app, 'se', { scope: 'db' })).toBe('seed');
});

test('built-ins are options where the root takes positionals', async () => {
  const program = createProgram('greet')
    .arguments({ name: field.enum(['carl']) }, { positional: ['name'] })
    .action(action);
  expect(await offered(program, 'c')).toBe('carl');
  expect(await offered(program, '--com')).toBe('--completion');
  expect(await offered(program, '--completion z')).toBe('zsh');
});

test('only the commands on the path are built, and no lazy module is imported for a list', async () => {
  const other = vi.fn((c) => c);
  const load = vi.fn();
  const program = createProgram('app')
    .command('one', (c) => c.arguments({ size: field.enum(['big']) }, { positional: ['size'] }))
    .command('other', other)
    .lazy('later', {}, load);
  expect(await offered(program, 'one ')).toBe('big');
  expect(await offered(program, 'one --he')).toBe('--help');
  expect(await offered(program, '--he')).toBe('--help');
  expect(other).not.toHaveBeenCalled();
  expect(await offered(program, 'la')).toBe('later');
  expect(load).not.toHaveBeenCalled();
});

test('a failure offers nothing', async () => {
  const program = createProgram('app').lazy('broken', {}, () => Promise.reject(new Error('gone')));
  expect(await offered(program, 'broken --')).toBe('');
});

test('an inner variant narrows the options too', async () => {
  const auth = (via) =>
    z.object({ kind: z.literal('auth'), via: z.literal(via), [via]: z.string() });
  const login = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('none') }),
    z.discriminatedUnion('via', [auth('key'), auth('user')]),
  ]);
  const program = createProgram('app').arguments(login).action(action);
  expect(await offered(program, '--kind auth --us')).toBe('--user');
  expect(await offered(program, '--kind auth --via key --us')).toBe('');
  expect(await offered(program, '--kind auth --via ')).toBe('key user');
  expect(await offered(program, '--user u --via ')).toBe('user');
});
