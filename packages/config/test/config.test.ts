import { ConfigError, createProgram, field, withConfig } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { runIn } from './project.ts';

const app = (shape, options, meta) =>
  createProgram('app')
    .extend(withConfig(options))
    .arguments(z.object(shape).partial(), meta)
    .action((args) => args);

const server = { host: z.string(), port: z.number(), dryRun: z.boolean() };

describe('finding files', () => {
  test.each([
    ['app.config.json', '{"port": 1}'],
    ['app.config.jsonc', '// c\n{"port": 1,}'],
    ['app.config.yaml', 'port: 1'],
    ['app.config.yml', 'port: 1'],
    ['app.config.toml', 'port = 1'],
    ['.apprc', 'port: 1'],
    ['.apprc', '/* c */ {"port": 1}'],
    ['.app.json', '{"port": 1}'],
    ['home/.config/app/config.toml', 'port = 1'],
  ])('%s', async (name, text) => {
    expect((await runIn({ [name]: text }, app(server))).result).toEqual({ port: 1 });
  });

  test('per field the nearest file wins, whole, even over a section of a farther one', async () => {
    const program = createProgram('app')
      .extend(withConfig())
      .command('up', (c) =>
        c.arguments(z.object({ ...server, tags: z.array(z.string()) })).action((args) => args),
      );
    const files = {
      'a/b/.apprc': 'port: 1\ntags: [near]',
      'app.config.yaml': 'host: root\ntags: [far]\nup: {port: 2}',
      'home/.config/app/config.json': '{"host": "user", "dryRun": true}',
    };
    const { result } = await runIn(files, program, 'up', { cwd: 'a/b' });
    expect(result).toEqual({ port: 1, tags: ['near'], host: 'root', dryRun: true });
  });

  test('of `files`, only the first that exists is used', async () => {
    const files = { 'home/b.yaml': 'port: 1', 'c.json': '{"host": "c"}', '.apprc': 'host: rc' };
    const program = app(server, { files: ['a.json', '~/b.yaml', 'c.json'] });
    expect((await runIn(files, program)).result).toEqual({ port: 1 });
  });

  test('--config and -c replace the search, and the file must exist', async () => {
    const files = { 'other.conf': 'port: 1', '.apprc': 'host: rc' };
    expect((await runIn(files, app(server), '--config other.conf')).result).toEqual({ port: 1 });
    expect((await runIn(files, app(server), '-c other.conf')).result).toEqual({ port: 1 });
    expect(await runIn(files, app(server), '-c none.json')).toMatchObject({
      exitCode: 2,
      message: 'none.json: there is no such file',
    });
    expect((await runIn(files, app(server), '--config=')).message).toMatch('is empty');
  });

  test("the option can be renamed or left out, and yields to the program's own", async () => {
    const files = { 'x.yaml': 'port: 1' };
    const renamed = app(server, { flag: 'settings' });
    expect((await runIn(files, renamed, '--settings x.yaml')).result).toEqual({ port: 1 });
    expect((await runIn(files, app(server, { flag: false }), '--config x.yaml')).exitCode).toBe(2);
    const own = app({ ...server, config: z.string() });
    expect((await runIn(files, own, '--config x.yaml')).result).toEqual({ config: 'x.yaml' });
  });

  test('with no cwd no file is read, and `config` stands in for the files', async () => {
    const files = { '.apprc': 'host: rc' };
    expect((await runIn(files, app(server), '', { config: { port: 1 } })).result).toEqual({
      port: 1,
    });
    const { result } = await runCommand(app(server), '', { config: { 'dry-run': 'yes', host: 7 } });
    expect(result).toEqual({ dryRun: true, host: '7' });
    expect((await runCommand(app(server), '-c x.json')).stderr).toMatch('the runtime has no cwd');
  });

  test('`inherit` and `disabled` decide which commands read them', async () => {
    const port = (c) => c.arguments({ port: field.number().default(0) }).action((a) => a.port);
    const files = { '.apprc': 'port: 1' };
    const own = port(createProgram('app').extend(withConfig({ inherit: false }))).command(
      'a',
      port,
    );
    expect((await runIn(files, own)).result).toBe(1);
    expect((await runIn(files, own, 'a')).result).toBe(0);
    const shared = createProgram('app')
      .extend(withConfig())
      .command('on', port)
      .command('off', (c) => port(c.extend(withConfig({ disabled: true }))));
    expect((await runIn(files, shared, 'on')).result).toBe(1);
    expect((await runIn(files, shared, 'off')).result).toBe(0);
  });
});

describe('keys', () => {
  test.each(['dryRun', 'dry-run', 'dry_run'])('%s', async (key) => {
    expect((await runIn({ '.apprc': `${key}: true` }, app(server))).result).toEqual({
      dryRun: true,
    });
  });

  test('two spellings of one key are an error', async () => {
    const { message } = await runIn({ '.apprc': 'dryRun: true\ndry-run: false' }, app(server));
    expect(message).toBe('.apprc:2: "dry-run" and "dryRun" are the same key');
  });

  test.each(['server: {listen_port: 1}', 'server.listenPort: 1', 'port: 1'])(
    'configKey finds %s',
    async (text) => {
      const program = app({ port: z.number().meta({ configKey: 'server.listenPort' }) });
      expect(await runIn({ '.apprc': text }, program)).toMatchObject({
        result: { port: 1 },
        stderr: '',
      });
    },
  );

  test('the deepest section wins, and a section is no value for a field of its name', async () => {
    const other = vi.fn((c) => c);
    const shape = z.object({ ...server, tag: z.string().optional() });
    const program = createProgram('app')
      .extend(withConfig())
      .command('tag', other)
      .command('db', (db) => db.command('dry-up', (c) => c.arguments(shape).action((a) => a)));
    const text =
      'port: 1\nhost: top\ndryRun: true\ntag: {x: 1}\ndb: {port: 2, host: db, dryUp: {port: 3}}';
    const { result, stderr } = await runIn({ '.apprc': text }, program, 'db dry-up');
    expect(result).toEqual({ port: 3, host: 'db', dryRun: true });
    expect(stderr).toBe('');
    expect(other).not.toHaveBeenCalled();
  });

  test('a near miss gets a warning, and other keys do not', async () => {
    const text = 'name: x\nprot: 1\ndry: 1\nhost: a\nhosts: [b]';
    expect((await runIn({ '.apprc': text }, app(server))).stderr).toBe(
      'warning: .apprc:2: the key "prot" is not used. Did you mean "port"?\n',
    );
  });

  test('a program without suggestions does not guess at a near miss', async () => {
    const program = createProgram('app', { builtins: { suggestions: false } })
      .extend(withConfig())
      .arguments({ port: z.number().optional() })
      .action((args) => args);
    expect(await runIn({ '.apprc': 'prot: 1' }, program)).toMatchObject({ result: {}, stderr: '' });
  });

  test('__proto__ and constructor are words like any other', async () => {
    const program = app({ constructor: z.string(), labels: z.record(z.string(), z.string()) });
    for (const [name, text] of [
      ['.apprc', '{"__proto__": {"constructor": "x"}}'],
      ['.apprc', '__proto__: {constructor: x}'],
      ['app.config.toml', '[__proto__]\nconstructor = "x"'],
    ]) {
      expect(Object.keys((await runIn({ [name]: text }, program)).result)).toEqual([]);
    }
    const { result } = await runIn({ '.apprc': 'constructor: x' }, program);
    expect(result.constructor).toBe('x');
    expect({}.constructor).toBe(Object);
  });

  test('exclusive values clash in one place, and the nearer displaces the farther', async () => {
    const program = app(server, {}, { exclusive: [['host', 'port']] });
    const apart = { 'a/.apprc': 'port: 1', '.apprc': 'host: h' };
    expect((await runIn(apart, program, '', { cwd: 'a' })).result).toEqual({ port: 1 });
    expect((await runIn({ '.apprc': 'host: h\nport: 1' }, program)).message).toMatch(
      '--host (from .apprc:1) and --port (from .apprc:2) cannot be used together',
    );
  });
});

describe("the field's type decides", () => {
  const strings = z.array(z.string());
  test.each([
    ['"9000"', z.number(), 9000],
    ['2.20', z.string(), '2.20'],
    ['00501', z.string(), '00501'],
    ['True', z.string(), 'True'],
    ['no', z.string(), 'no'],
    ['no', z.boolean(), false],
    ['1', z.boolean(), true],
    ['0x10', z.number(), 16],
    ['0x10', z.bigint(), 16n],
    ['12345678901234567890', z.bigint(), 12345678901234567890n],
    ['1.10', z.enum(['1.1', '1.10']), '1.10'],
    ['2.20', z.union([z.number(), z.string()]), 2.2],
    ['2026-01-02', z.date(), new Date('2026-01-02')],
    ['[1.0, 007, a]', strings, ['1.0', '007', 'a']],
    ['Smith, John', strings, ['Smith, John']],
    ['"[draft]"', strings, ['[draft]']],
    ['1.0', strings, ['1.0']],
    ['[]', strings, []],
    ['{node: 20.10}', z.record(z.string(), z.string()), { node: '20.10' }],
    ['[{zip_code: 00501}]', z.array(z.object({ zipCode: z.string() })), [{ zipCode: '00501' }]],
    ['""', z.string(), ''],
    ['', z.string(), undefined],
    ['null', z.string().nullable(), null],
  ])('YAML %s', async (text, schema, value) => {
    const { result, message } = await runIn({ '.apprc': `value: ${text}` }, app({ value: schema }));
    expect(message).toBeUndefined();
    expect(result.value).toEqual(value);
  });

  test('in JSON and TOML too', async () => {
    const program = app({ release: z.string(), id: z.bigint(), day: z.string() });
    const json = '{"release": 2.20, "id": 9007199254740993, "day": "2026-01-02"}';
    const toml = 'release = 2.20 # c\nid = 9_007_199_254_740_993\nday = 2026-01-02';
    for (const files of [{ '.app.json': json }, { 'app.config.toml': toml }]) {
      const { result } = await runIn(files, program);
      expect(result).toEqual({ release: '2.20', id: 9007199254740993n, day: '2026-01-02' });
    }
  });

  test('by the variant of a union', async () => {
    const variants = [
      z.object({ kind: z.literal('count'), value: z.number() }),
      z.object({ kind: z.literal('release'), value: z.string() }),
    ];
    const program = createProgram('app')
      .extend(withConfig())
      .arguments(z.discriminatedUnion('kind', variants))
      .action((args) => args.value);
    const files = { 'a/.apprc': 'value: 2.20', '.apprc': 'kind: release' };
    expect((await runIn(files, program, '', { cwd: 'a' })).result).toBe('2.20');
    expect((await runIn(files, program, '--kind count', { cwd: 'a' })).result).toBe(2.2);
  });

  test('an integer is never rounded', async () => {
    const { message } = await runIn({ '.apprc': 'id: 9007199254740993' }, app({ id: z.int() }));
    expect(message).toMatch('(got "9007199254740993", from .apprc:1)');
  });
});

describe('errors', () => {
  test.each([
    ['app.config.json', '{\n\n"port": "x"}'],
    ['app.config.yaml', '# c\n\nport: x'],
    ['app.config.toml', 'host = """\nport = 1"""\nport = "x"'],
  ])('a bad value in %s is named with its line', async (name, text) => {
    const { message } = await runIn({ [name]: text }, app(server));
    expect(message).toBe(`--port must be a number (got "x", from ${name}:3)`);
  });

  test.each([
    ['app.config.json', '{\n"key": hunter2}', '2:8'],
    ['app.config.yaml', 'a: 1\nkey: @hunter2', '2:6'],
    ['app.config.toml', 'a = 1\nkey = hunter2', '2:7'],
    ['app.config.toml', 'key = 1\nkey = "hunter2"', '2:1'],
    ['app.config.yaml', Buffer.from('a: 1\nkey: hunter2é\n', 'latin1'), '2:13'],
    ['.apprc', 'key=hunter2', '1:1'],
    ['.apprc', '- hunter2', '1:1'],
  ])('a broken %s stops the command and is not quoted', async (name, text, place) => {
    const { error, exitCode } = await runIn({ [name]: text }, app(server), '--port 1');
    expect([exitCode, error.name]).toEqual([2, 'ConfigError']);
    expect(error.message).toMatch(`${name}:${place}: `);
    expect(JSON.stringify(error) + error.cause).not.toMatch('hunter2');
  });

  test.each(['json', 'yaml', 'toml'])('an empty .%s is no settings', async (extension) => {
    expect((await runIn({ [`app.config.${extension}`]: '\n' }, app(server))).result).toEqual({});
  });

  test('a broken file leaves help working', async () => {
    expect((await runIn({ '.apprc': '{' }, app(server), '--help')).ok).toBe(true);
  });

  test('the limits name their options', async () => {
    const files = { '.apprc': 'a: {b: {c: 1}}' };
    const { error: large } = await runIn(files, app(server, { maxBytes: 5 }));
    expect(large.suggestions.join()).toMatch('maxBytes in withConfig()');
    const { error: deep } = await runIn(files, app(server, { maxDepth: 2 }));
    expect(deep.suggestions.join()).toMatch('maxDepth in withConfig()');
  });

  test('a missing field says where to set it', async () => {
    const program = createProgram('app')
      .extend(withConfig())
      .arguments({ host: field.string() })
      .action(() => {});
    const { message } = await runIn({}, program);
    expect(message).toBe('--host is required (or set "host" in app.config.json)');
  });
});

describe('options', () => {
  test('`loaders` add formats to the search', async () => {
    const ini = (text) => Object.fromEntries(text.split('\n').map((line) => line.split('=')));
    const files = { 'app.config.ini': '\uFEFFport=1\r\nhost=h' };
    const { result } = await runIn(files, app(server, { loaders: { '.ini': ini } }));
    expect(result).toEqual({ port: 1, host: 'h' });
  });

  test("a loader's own words are shown only from a PolyverbError", async () => {
    const files = { 'app.config.ini': 'hunter2' };
    const { message } = await runIn(files, app(server, { loaders: { ini: JSON.parse } }));
    expect(message).toBe('app.config.ini: it cannot be parsed');
    const ini = () => Promise.reject(new ConfigError('no section'));
    expect((await runIn(files, app(server, { loaders: { ini } }))).message).toBe('no section');
  });

  test('`loadConfig` replaces the files', async () => {
    const program = app(server, { files: 'a', loadConfig: async (files) => ({ host: files[0] }) });
    expect((await runIn({ a: 'port: 1' }, program)).result).toEqual({ host: 'a' });
    expect((await runIn({}, program, '-c b')).result).toEqual({ host: 'b' });
  });

  test('`schema` sees all files as one, and may reshape them', async () => {
    const schema = z
      .object({ listen: z.object({ on: z.string(), at: z.number().default(80) }) })
      .transform(({ listen }) => ({ host: listen.on, port: listen.at }));
    const files = { 'a/.apprc': 'listen: {on: h}', '.apprc': 'listen: {at: 1}' };
    const { result } = await runIn(files, app(server, { schema }), '', { cwd: 'a' });
    expect(result).toEqual({ host: 'h', port: 1 });
    expect((await runIn({}, app(server, { schema }))).result).toEqual({});
  });

  test("`schema`'s errors give the line and not the value", async () => {
    const program = app(server, { schema: v.object({ port: v.number() }) });
    const { message, exitCode } = await runIn({ '.apprc': '\nport: hunter2' }, program);
    expect(exitCode).toBe(2);
    expect(message).toMatch(/^\.apprc:2: port: .*number/);
    expect(message).not.toMatch('hunter2');
  });
});
