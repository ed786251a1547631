import { cpSync, rmSync } from 'node:fs';
import { MASK } from '@polyverb/contracts';
import { expect, test } from 'vitest';
import { listeningProcess } from '../../../tests/support/servers.ts';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { isRunning, programOf, reference, scripted } from '../../connect/test/support.ts';
import { bin, openDesk } from '../../toolbox/test/desk.ts';

const SERVER = `node '${scripted}'`;
const tool = (name, properties = {}) => ({ name, inputSchema: { type: 'object', properties } });

/** A desk with the scripted server as the tool `demo`. `starts` counts how often it was started. */
async function withDemo(tools = [], ...options) {
  const desk = openDesk();
  const offer = (list) => desk.write('.', { 'tools.json': JSON.stringify(list), starts: '' });
  offer(tools);
  Object.assign(desk.env, { TOOLS: desk.path('tools.json'), STARTS: desk.path('starts') });
  const added = await desk.ok(['add', '--mcp', SERVER, '--name', 'demo', ...options], {
    env: { KEY: 'first-key' },
  });
  offer(tools);
  return { ...desk, added, offer, starts: () => desk.read('starts').split('\n').length - 1 };
}

test('a server becomes a tool, whose help, Tab and install do not start it', async () => {
  const { added, ok, pins, starts, path, polyverb } = await withDemo([
    tool('paint', { shade: { enum: ['red', 'blue'] } }),
  ]);
  expect(added).toBe(`Added demo 1.0.0 from mcp:${SERVER}`);
  expect(pins().demo).toMatchObject({ pinVersion: 2, source: `mcp:${SERVER}` });
  rmSync(path('project/.polyverb'), { recursive: true });
  expect(await ok('install')).toBe('Installed demo 1.0.0');
  const [help, info, command, value] = await Promise.all([
    ok('run demo paint --help'),
    ok('info demo'),
    ok(['--__complete', 'fish', '--line', 'polyverb run demo pa']),
    ok(['--__complete', 'fish', '--line', 'polyverb run demo paint --shade b']),
  ]);
  expect(help).toContain('polyverb run demo paint [options]');
  expect(info).toContain('paint');
  expect([command, value]).toEqual([
    expect.stringContaining('paint'),
    expect.stringContaining('blue'),
  ]);
  expect(starts()).toBe(0);
  expect(JSON.parse(await ok('run demo paint --shade red --json')).input).toEqual({ shade: 'red' });
  expect(await polyverb('run demo pant')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "paint"?'),
  });
});

test('update says which commands changed', async () => {
  const { ok, offer } = await withDemo([tool('kept'), tool('grown'), tool('gone')]);
  const reordered = { inputSchema: { properties: {}, type: 'object' }, name: 'gone' };
  offer([reordered, tool('grown'), tool('kept')]);
  expect(await ok('update')).toBe('demo 1.0.0 is up to date');
  offer([tool('kept'), tool('grown', { more: {} }), tool('new')]);
  expect(await ok('update')).toBe(
    'Updated demo 1.0.0\n  added    new\n  changed  grown\n  removed  gone',
  );
});

test('a changed snapshot does not install', async () => {
  const { write, read, polyverb } = await withDemo([tool('kept')]);
  write('project', { 'polyverb.lock': read('project/polyverb.lock').replace('"kept"', '"other"') });
  expect((await polyverb('install')).stderr).toContain('demo does not match polyverb.lock');
});

test('a variable comes from the vault, and its value is not recorded', async () => {
  const { ok, polyverb, read } = await withDemo([], '--env', 'KEY');
  expect(read('project/polyverb.lock')).not.toContain('first-key');
  expect((await polyverb('run demo pid')).stderr).toContain('demo needs KEY');
  await ok('secrets set KEY', { input: 'second-key' });
  expect(await ok('run demo variable --text KEY')).toBe('second-key');
});

test('a routine gives words or an object, over one connection', async () => {
  const { ok, write, starts } = await withDemo([tool('count', { n: { type: 'integer' } })]);
  const step = (id, command, args) => ({
    id,
    type: 'tool',
    package: 'demo',
    capture: 'json',
    command,
    args,
  });
  const steps = [
    step('a', 'count', { n: '{{vars.n}}' }),
    step('b', 'echo', ['--text', 'got {{steps.a.json.input.n}}']),
  ];
  const routine = {
    version: 1,
    name: 'both',
    vars: { n: { default: '4' } },
    steps,
    result: ['{{steps.a.json.input}}', '{{steps.b.json.input.text}}'],
  };
  write('project/.polyverb/routines', { 'both.routine.json': JSON.stringify(routine) });
  expect(JSON.parse(await ok('routines run both --json')).result).toEqual([{ n: 4 }, 'got 4']);
  expect(starts()).toBe(1);
});

test('a step that gives an object to a missing tool says that the tool is missing', async () => {
  const { polyverb, write } = openDesk();
  const steps = [{ id: 'a', type: 'tool', package: 'demo', command: 'count', args: { n: 1 } }];
  const routine = JSON.stringify({ version: 1, name: 'lost', steps });
  write('project/.polyverb/routines', { 'lost.routine.json': routine });
  expect((await polyverb('routines run lost')).stderr).toContain('"demo" is not installed');
});

test('server-filesystem keeps the folder in which it was added', async () => {
  const { ok, write, pins } = openDesk();
  write('project/docs', { 'a.txt': 'hello' });
  await ok(['add', '--mcp', `node '${reference('filesystem')}' .`, '--name', 'files'], {
    cwd: 'project/docs',
  });
  expect(pins().files.cwd).toBe('docs');
  expect(await ok('run files read-text-file --path a.txt')).toBe('hello');
});

test.each([
  [['--mcp', 'server'], '--mcp needs --name'],
  [['--mcp', 'server', '--name', '../x'], '--name must be lower-case'],
  [
    ['--mcp', 'server', '--name', 'x', '--env', 'KEY=made-up'],
    '--env takes the name of a variable',
  ],
  [['--mcp', 'KEY=made-up server', '--name', 'x'], 'cannot set a variable'],
  [
    ['--mcp', 'http://127.0.0.1:1', '--name', 'x', '--header', 'Authorization: made-up'],
    'from a variable',
  ],
  [['--mcp', 'no-such-server', '--name', 'x'], 'there is no such program'],
  [['weather', '--env', 'KEY'], '--env needs --mcp or --openapi'],
])('add %j is refused, and records nothing', async (words, said) => {
  const { polyverb, exists } = openDesk();
  const { stderr } = await polyverb(['add', ...words]);
  expect(stderr).toContain(said);
  expect(stderr).not.toContain('made-up');
  expect(exists('project/polyverb.lock')).toBe(false);
});

test('serve keeps one connection, masks the secrets, and ends the server with itself', async () => {
  const { path, env, read } = await withDemo([], '--env', 'KEY');
  await using server = await listeningProcess([bin, 'serve'], {
    cwd: path('project'),
    env: { ...env, KEY: 'made-up-key' },
  });
  const post = async (command, input) => {
    const init = {
      method: 'POST',
      body: JSON.stringify(input),
      headers: { 'content-type': 'application/json' },
    };
    return (await (await fetch(`${server.url}/demo/${command}`, init)).json()).result;
  };
  const [pid, key] = await Promise.all([post('pid', {}), post('variable', { text: 'KEY' })]);
  expect([read('starts'), key]).toEqual([`${pid}\n`, MASK]);
  await server.stop();
  await expect.poll(() => isRunning(Number(pid)), { timeout: 10_000 }).toBe(false);
});

test('mcp passes the content of an imported tool on', async () => {
  const { ok, path, env } = openDesk();
  await ok(['add', '--mcp', `node '${reference('everything')}'`, '--name', 'all']);
  const program = await programOf({
    command: process.execPath,
    args: [bin, 'mcp', 'stdio'],
    cwd: path('project'),
    env,
  });
  const { content } = await program.run('all_get-tiny-image');
  expect(content.map(({ type }) => type)).toEqual(['text', 'image', 'text']);
});

test('a stored imported tool still opens, and installs again', async () => {
  const { ok, path } = openDesk();
  cpSync(
    new URL('../../toolbox/test/fixtures/stored/2-imported', import.meta.url),
    path('project'),
    { recursive: true },
  );
  cpSync(scripted, path('project/server.mjs'));
  expect(await ok('install')).toBe('demo 1.0.0 is in place');
  expect(await ok('run demo variable --text KEY', { env: { KEY: 'made-up' } })).toBe('made-up');
  rmSync(path('project/.polyverb'), { recursive: true });
  expect(await ok('install')).toBe('Installed demo 1.0.0');
});

test('in a REPL a form is a prompt, and Ctrl+C cancels a call but keeps the server', async () => {
  const { path, env, starts } = await withDemo([tool('ask')]);
  using terminal = openTerminal(process.execPath, [bin, 'run', 'demo', 'repl'], {
    cwd: path('project'),
    env,
  });
  const enter = async (text, awaited) => {
    terminal.type(text, keys.enter);
    await terminal.waitFor(awaited);
  };
  await terminal.waitFor('demo>');
  await enter('wait', 'half');
  terminal.type('\x03');
  await terminal.waitFor(/> wait\n.*demo>/);
  await enter('ask', 'Your age');
  await enter('7', '"age":7');
  expect(starts()).toBe(1);
});
