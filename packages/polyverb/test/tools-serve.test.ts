import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { listeningProcess } from '../../../tests/support/servers.ts';
import { root } from '../../../tests/support/workspace.ts';
import { connect, overHttp, overStdio, texts } from '../../mcp/test/support.ts';
import { bin, openDesk, toolFiles } from '../../toolbox/test/desk.ts';

const SHOP = readFileSync(join(root, 'packages/toolbox/test/fixtures/shop.js'), 'utf8');
const HERE = 'project/.polyverb/packages';

const say = {
  description: 'Say it',
  args: [{ name: 'text', required: true }, { name: 'second' }, { name: 'third' }],
  options: [{ name: 'to' }, { name: 'limit', type: 'number' }, { name: 'loud', type: 'boolean' }],
};
const MOODY = `
const [command] = process.argv.slice(2);
if (command === 'fail') console.error('bad key', process.env.SHOP_KEY), process.exit(6);
if (command === 'big') console.log('{"id":12345678901234567890}');
if (command === 'print') console.log(process.argv[3]);
if (command === 'hang') {
  const script = 'cd; trap "touch ended" TERM; sleep 100 & touch started; wait';
  require('node:child_process').spawn('sh', ['-c', script]);
}`;

// It is in the checkout, where the program finds `polyverb` and `zod`.
const desk = openDesk({ cleanUp: afterAll, inCheckout: true });
const place = { cwd: desk.path('project'), env: desk.env };
const stdio = (...words) => connect(overStdio([bin, 'mcp', 'stdio', ...words], place));
const namesOn = async (client) => (await client.listTools()).tools.map(({ name }) => name).sort();

beforeAll(async () => {
  const { write, ok } = desk;
  write('shop', { 'package.json': '{ "type": "module" }', 'src/main.js': SHOP });
  await ok('manifest src/main.js', { cwd: 'shop' });
  await ok('add ../shop');
  await ok('secrets set SHOP_KEY', { input: 'from-the-vault' });
  const plain = (name, manifest, files) =>
    write(`${HERE}/${name}`, toolFiles(name, manifest, { 'package.json': '{}', ...files }));
  plain('echo', { commands: { say } });
  plain('parsed', { commands: { say }, dependencies: { commander: '*' } });
  plain('closed', { commands: { say }, mcp: { enabled: false } });
  const commands = { fail: {}, big: {}, print: say, hang: {} };
  plain('moody', { commands, env: { SHOP_KEY: {} } }, { 'run.js': MOODY });
  const step = { id: 'say', type: 'tool', package: 'echo', command: 'say', capture: 'json' };
  const routine = {
    ...{ version: 1, name: 'relay', vars: { text: { required: true } } },
    steps: [{ ...step, args: ['{{vars.text}}'] }],
    result: '{{steps.say.json}}',
  };
  write('project/.polyverb/routines', { 'relay.routine.json': JSON.stringify(routine) });
});

describe('polyverb manifest', () => {
  test("writes a program's commands, schemas and secrets", async () => {
    const manifest = JSON.parse(desk.read('shop/polyverb.json'));
    expect(manifest).toMatchObject({
      name: 'shop',
      version: '3.1.0',
      entry: 'src/main.js',
      runtime: 'node',
      env: { SHOP_KEY: { required: false } },
    });
    expect(manifest.commands['orders place']).toMatchObject({
      args: [{ name: 'item', required: true }],
      inputSchema: { properties: { count: { type: 'integer', maximum: 9, default: 1 } } },
    });
    expect(await desk.ok('run shop wipe')).toBe('wiped');
  });

  test('keeps what was added by hand, and takes a TypeScript entry', async () => {
    const earlier = { name: 'store', author: 'us', env: { SHOP_KEY: { required: true } } };
    desk.write('again', {
      'package.json': '{ "type": "module" }',
      'main.ts': `${SHOP}\nconsole.log(1 as number);`,
      'polyverb.json': JSON.stringify({ ...earlier, commands: { gone: {} } }),
    });
    expect(await desk.ok('manifest main.ts', { cwd: 'again' })).toBe(
      'Wrote polyverb.json with 6 commands',
    );
    expect(JSON.parse(desk.read('again/polyverb.json'))).toMatchObject(earlier);
  });

  test('reports an entry that starts no program', async () => {
    desk.write('plain', { 'package.json': '{}', 'main.js': 'throw new Error("no luck");' });
    const { code, stderr } = await desk.polyverb('manifest main.js', { cwd: 'plain' });
    expect([code, desk.exists('plain/polyverb.json')]).toEqual([1, false]);
    expect(stderr).toMatch(/without starting a Polyverb program.*no luck/s);
  });
});

describe('polyverb mcp', () => {
  let client = null;
  beforeAll(async () => {
    client = await stdio();
    await client.listTools();
  });
  afterAll(() => client.close());

  test('offers the tools and routines, and nothing of polyverb itself', async () => {
    expect(await namesOn(client)).toEqual([
      ...[
        'echo_say',
        'moody_big',
        'moody_fail',
        'moody_hang',
        'moody_print',
        'parsed_say',
        'routines_relay',
      ],
      ...['shop_crash', 'shop_logo', 'shop_orders_place', 'shop_refuse', 'shop_ticks'],
    ]);
  });

  test('describes a command whose manifest does not', async () => {
    const { tools } = await client.listTools();
    expect(tools.find(({ name }) => name === 'moody_big').description).toBe('Run moody big');
  });

  test("lists a program's commands just as the program itself does", async () => {
    const own = await connect(overStdio([desk.path('shop/src/main.js'), 'mcp', 'stdio']));
    const { tools } = await own.listTools();
    await own.close();
    const served = (await client.listTools()).tools;
    expect(tools).toHaveLength(5);
    for (const { name, inputSchema, outputSchema, annotations } of tools) {
      const same = served.find((one) => one.name === `shop_${name}`);
      expect([same.inputSchema, same.outputSchema, same.annotations]).toEqual([
        inputSchema,
        outputSchema,
        annotations,
      ]);
    }
  });

  test('calls a program with data, its context and its secret, which is masked', async () => {
    const input = {
      item: '--help',
      to: { city: '-', tags: ['a,b'] },
      when: '2030-01-02T00:00:00.000Z',
    };
    expect((await client.call('shop_orders_place', input)).structuredContent).toEqual({
      order: { ...input, count: 1, key: '••••••' },
      by: 'the owner on mcp',
    });
    expect((await client.call('shop_ticks', { upTo: 3 })).structuredContent).toEqual({
      result: [1, 2, 3],
    });
    expect((await client.call('shop_logo', {})).content[0].type).toBe('image');
  });

  test.each([
    ['shop_orders_place', { item: 'tea', count: 10 }, 'count must be at most 9'],
    ['shop_orders_place', {}, 'item'],
    ['shop_orders_place', { item: 'tea', key: 'mine' }, 'secret'],
    ['shop_refuse', {}, 'Error (sold_out): sold out'],
    ['shop_crash', {}, 'shop ended without an answer'],
    ['moody_fail', {}, 'moody fail exited with 6: bad key ••••••'],
    ['echo_say', { text: '--version' }, 'text must not start with "-"'],
    ['echo_say', { text: 'a', third: 'c' }, 'second is needed'],
    ['echo_say', { text: 'a\0' }, 'NUL'],
  ])('%s with %j fails, and says why', async (name, input, reason) => {
    const result = await client.call(name, input);
    expect([result.isError, texts(result)[0]]).toEqual([true, expect.stringContaining(reason)]);
  });

  test("a caller's value is never read as an option", async () => {
    const words = async (name, input) =>
      JSON.parse(texts(await client.call(name, input))[0]).slice(1);
    expect(await words('echo_say', { text: 'a b', to: '--force', limit: 2, loud: true })).toEqual([
      'say',
      'a b',
      '--to=--force',
      '--limit',
      '2',
      '--loud',
    ]);
    expect(await words('parsed_say', { text: '-rf', to: 'me', loud: false })).toEqual([
      'say',
      '--to',
      'me',
      '--',
      '-rf',
    ]);
  });

  test('a number that a double cannot hold is not rounded', async () => {
    expect(texts(await client.call('moody_big', {}))).toEqual(['{"id":12345678901234567890}']);
  });

  test.each(['1.10', '12e3', '42'])('the output %s keeps its spelling', async (text) => {
    expect(texts(await client.call('moody_print', { text }))).toEqual([text]);
  });

  test("a cancelled call ends the tool's whole process tree", async () => {
    const controller = new AbortController();
    const call = client.call('moody_hang', {}, { signal: controller.signal });
    const patience = { timeout: 30_000 };
    await vi.waitUntil(() => desk.exists('home/started'), patience);
    controller.abort();
    await expect(call).rejects.toThrow();
    await vi.waitFor(() => expect(desk.exists('home/ended')).toBe(true), patience);
  });

  test('a routine runs its tool step', async () => {
    const { structuredContent } = await client.call('routines_relay', { text: 'hi' });
    expect(structuredContent.result).toEqual(['1.0.0', 'say', 'hi']);
  });

  test('--tool narrows it, over HTTP too', async () => {
    await using server = await listeningProcess([bin, 'mcp', 'http', '--tool', 'echo'], place);
    const narrow = await connect(overHttp(server.url));
    expect(await namesOn(narrow)).toEqual(['echo_say']);
    await narrow.close();
    expect((await desk.polyverb('mcp stdio --tool eco')).stderr).toContain('Did you mean "echo"?');
    expect((await desk.polyverb('mcp stdio --tool closed')).stderr).toContain('turns "mcp" off');
  });
});

test('polyverb serve makes routes of the tools and routines, and of nothing else', async () => {
  await using server = await listeningProcess([bin, 'serve'], place);
  const ask = async (path, body) => {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const response = await fetch(
      new URL(path, server.url),
      body && { ...post, body: JSON.stringify(body) },
    );
    return [response.status, await response.text()];
  };
  expect(await ask('/echo/say', { text: 'hi' })).toEqual([
    200,
    expect.stringContaining('["1.0.0","say","hi"]'),
  ]);
  expect(await ask('/shop/ticks?upTo=2')).toEqual([200, expect.stringMatching(/1\D+2/)]);
  expect((await ask('/routines/relay', { text: 'hi' }))[0]).toBe(200);
  expect((await ask('/echo/say?text=hi'))[0]).toBe(405);
  expect((await ask('/shop/refuse', {}))[0]).toBe(409);
  expect((await ask('/shop/orders/place', { item: 'x' }))[0]).toBe(400);
  for (const path of [
    '/add',
    '/run',
    '/list',
    '/secrets/list',
    '/routines/create',
    '/shop/wipe',
    '/closed/say',
    '/help',
  ]) {
    expect((await ask(path, {}))[0]).toBe(404);
  }
});
