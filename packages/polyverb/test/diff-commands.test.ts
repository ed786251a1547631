import { expect, test } from 'vitest';
import * as z from 'zod';
import { withConfig, withEnv } from '../src/index.ts';
import { changes, taking } from './diff-support.ts';

const text = z.string().optional();
const runs = (c) => c.action(() => {});
const named =
  (...names) =>
  (p) =>
    p.command(names, runs);
const configured = (config) => (p) => p.command('go', (c) => runs(c.configure(config)));
const marked = (meta) => taking({ name: text }, { fields: { name: meta } });
const two = (meta) => taking({ from: text, to: text }, meta);
const global = (shape) => (p) => p.globals(shape).command('a', runs).command('b', runs);
const below = (define) => (p) => p.command('go', define);
const plain = configured({});

test.each([
  [named('a'), named('b'), '! a: the command is gone', 'b: the command is new'],
  [(p) => p.command('db', named('up')), (p) => p, '! db up: the command is gone'],
  [configured({ hidden: true }), (p) => p, '! go: the command is gone'],
  [named('list', 'ls'), named('list'), '! list: the alias ls is gone'],
  [
    named('ls'),
    named('list', 'ls'),
    '! ls: the MCP tool ls is gone',
    '! ls: the AI SDK tool ls is gone',
    'ls: it is now named list, and ls is an alias',
    'ls: the MCP tool list is new',
    'ls: the AI SDK tool list is new',
  ],
  [
    two({ positional: ['from'] }),
    (p) => named('list')(two({ positional: ['from'] })(p)),
    '! the word list now names a command, and is no longer a value of from',
    'list: the command is new',
  ],
  [
    (p) => plain(p.configure({ defaultCommand: 'go' })),
    plain,
    '! the default command is now none (before: go)',
  ],
  [two(), taking({ from: text }), '! to is gone'],
  [marked({ flags: 'n' }), marked({}), '! the option -n of name is gone'],
  [marked({ alias: 'title' }), marked({}), '! the option --title of name is gone'],
  [marked({ env: 'A' }), marked({ env: 'B' }), '! the variable A is gone', 'the variable B is new'],
  [(p) => marked({})(p.extend(withEnv())), marked({}), '! the variable APP_NAME is gone'],
  [marked({ configKey: 'user.name' }), marked({}), '! the config key user.name is gone'],
  [
    marked({}),
    marked({ secret: true }),
    '! name is now a secret, which remote callers cannot supply',
  ],
  [marked({}), marked({ deprecated: true }), 'name is now deprecated'],
  [
    taking({ name: text.meta({ env: 'A' }) }),
    taking({ name: z.string().meta({ env: 'A' }) }),
    '! name is now required',
  ],
  [
    taking({ tags: z.array(z.string()).meta({ splitOn: ',' }) }),
    taking({ tags: z.array(z.string()) }),
    '! tags is read in another way: splitOn is now null (before: ",")',
  ],
  [
    two({ positional: ['from', 'to'] }),
    two({ positional: ['to', 'from'] }),
    '! from moved from position 1 to 2',
    '! to moved from position 2 to 1',
  ],
  [below(two({ positional: ['from'] })), below(two()), '! go: from is no longer a positional'],
  [below(two()), below(two({ positional: ['from'] })), 'go: from is now a positional'],
  [two({ stdin: 'from' }), two(), '! from is no longer read from stdin'],
  [two(), two({ exclusive: [['to', 'from']] }), '! a call now needs at most one of from, to'],
  [
    two({ together: [['from', 'to']] }),
    two(),
    'a call no longer needs both or neither of from, to',
  ],
  [two(), two({ atLeastOne: [['from', 'to']] }), '! a call now needs at least one of from, to'],
  [
    taking({ rest: z.array(z.string()) }, { positional: ['...rest'], passthrough: 'unknown' }),
    taking(
      { rest: z.array(z.string()), tag: text },
      { positional: ['...rest'], passthrough: 'unknown' },
    ),
    '! the option --tag is no longer passed through',
    'tag is new',
  ],
  [global({ region: text }), global({}), '! region is gone'],
  [
    global({ region: text }),
    (p) => p.command('a', taking({ region: text })).command('b', runs),
    '! b: region is gone',
  ],
  [plain, configured({ expose: { mcp: false } }), '! go: the MCP tool go is gone'],
  [
    configured({ resource: 'app://go' }),
    configured({ tool: false }),
    '! go: the MCP resource app://go is gone',
  ],
  [plain, configured({ mutation: true }), '! go: the route GET /go is gone'],
  [
    configured({ http: { path: '/v1/go' } }),
    configured({ http: { path: '/v2/go', status: 201 } }),
    '! go: the route POST /v1/go is gone',
    '! go: its route now answers with 201 (before: 200)',
    'go: the route POST /v2/go is new',
  ],
  [
    plain,
    (p) => plain(p.configure({ scopes: ['admin'] })),
    '! go: remote callers now need the scope admin',
  ],
  [
    configured({ mutation: true }),
    configured({ confirm: 'Sure?' }),
    '! go: it now asks before it runs',
    'go: the built-in option --yes is new',
    'go: the built-in option -y is new',
  ],
  [plain, configured({ timeout: 500 }), '! go: it now times out after 500 ms'],
  [plain, configured({ background: true }), '! go: remote callers now get a job'],
  [plain, configured({ usageExitCode: 64 }), '! go: a usage mistake now exits with 64'],
  [runs, (p) => p.action(async function* () {}), '! the result is now a stream'],
  [
    (p) => plain(p.configure({ version: '1.0.0', versionFlags: ['V'] })),
    (p) => plain(p.configure({ version: '2.0.0' })),
    '! the built-in option -V is gone',
  ],
])('change %#: $2', async (before, after, ...expected) => {
  expect(await changes(before, after)).toEqual(expected);
});

test('an extension that is gone takes its option with it, which is told once', async () => {
  const found = await changes((p) => plain(p.extend(withConfig())), plain);
  expect(found.filter((line) => line.includes('--config'))).toEqual([
    '! the built-in option --config is gone',
  ]);
});

test("a program's first positional turns its built-in commands into options", async () => {
  expect(await changes(two(), two({ positional: ['from'] }))).toEqual(
    expect.arrayContaining([
      '! the built-in command mcp is gone',
      'the built-in option --mcp is new',
    ]),
  );
});

test('a route of its own does not follow an alias', async () => {
  const removes = (c) => runs(c.configure({ http: { method: 'DELETE' } }));
  const found = await changes(
    (p) => p.command('rm', removes),
    (p) => p.command(['remove', 'rm'], removes),
  );
  expect(found.filter((line) => line.includes('route'))).toEqual([
    '! rm: the route DELETE /rm is gone',
    'rm: the route DELETE /remove is new',
  ]);
});

test('words for people are no change', async () => {
  const before = configured({ description: 'Go', confirm: 'Sure?' });
  expect(await changes(before, configured({ title: 'Run', confirm: 'Really?' }))).toEqual([]);
});
