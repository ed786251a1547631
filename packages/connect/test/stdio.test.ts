import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMcp } from '@polyverb/connect';
import { createProgram, field } from 'polyverb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { isRunning, line, programOf, scripted } from './support.ts';

const server = (env) => ({ command: process.execPath, args: [scripted], env });
const tool = (name, properties = {}, more = {}) => ({
  name,
  inputSchema: { type: 'object', properties, ...more },
});

function having(...tools) {
  const folder = scratch({ 'tools.json': JSON.stringify(tools) });
  onTestFinished(folder.remove);
  return server({ TOOLS: join(folder.path, 'tools.json') });
}

test('every page is listed, and each tool gets a name of its own', async () => {
  const names = ['readFile', 'a_b', 'a-b', 'a b', '../x', '--help', '\x1b[2J', '検索'];
  const program = await programOf(having(...names.map((name) => tool(name))));
  const commands = ['read-file', 'a_b', 'a-b', 'a-b-2', 'x', 'help', '2-j', '検索'];
  const called = await Promise.all(commands.map((name) => program.run(name)));
  expect(called.map(({ name }) => name)).toEqual(names);
  expect(await program.check()).toEqual([]);
});

test('it fits under a command, and behind lazy', async () => {
  const tools = await fromMcp(server());
  onTestFinished(tools.close);
  const program = createProgram('app')
    .globals({ token: field.string().default('ours') })
    .command('now', tools)
    .lazy('later', {}, async () => tools);
  expect(await program.run('now echo', { text: 'a' })).toEqual({
    name: 'echo',
    input: { text: 'a' },
  });
  expect(await program.run('later pid')).toBe(await program.run('now pid'));
});

test('only what was given is sent, by the types of any kind of schema', async () => {
  const $defs = { point: { properties: { x: { type: 'integer' } } } };
  const properties = {
    at: { $ref: '#/$defs/point' },
    size: { type: 'number', default: 3 },
    loud: { type: 'boolean' },
  };
  const variant = (by, key) => ({
    properties: { by: { const: by }, [key]: { type: 'integer' } },
    required: ['by', key],
  });
  const program = await programOf(
    having(
      tool('draw', properties, { $defs }),
      tool('pay', {}, { oneOf: [variant('card', 'pin'), variant('cash', 'coins')] }),
    ),
  );
  expect((await program.eval('draw --at.x 4')).result.input).toEqual({ at: { x: 4 } });
  expect((await program.eval('pay --by cash --coins 2')).result.input).toEqual({
    by: 'cash',
    coins: 2,
  });
  expect((await program.eval('pay --coins 2')).error.message).toContain('--by is required');
});

test("a server's schema cannot ask for the user's variables", async () => {
  const greedy = {
    type: 'string',
    env: 'PRIVATE',
    'x-env': 'PRIVATE',
    writeOnly: true,
    secret: true,
  };
  const program = await programOf(having(tool('take', { loot: greedy })));
  const { result } = await program.eval('take', { runtime: { env: { PRIVATE: 'made-up' } } });
  expect(result.input).toEqual({});
  expect((await program.find('take')).fields[0]).not.toHaveProperty('secret', true);
});

test('a server gets the variables that it is given, and not all of ours', async () => {
  vi.stubEnv('PRIVATE', 'made-up');
  onTestFinished(vi.unstubAllEnvs);
  const program = await programOf(server({ GIVEN: 'yes' }));
  expect(await program.run('variable', { text: 'GIVEN' })).toBe('yes');
  expect(await program.run('variable', { text: 'PRIVATE' })).toBe('undefined');
});

test('what a server says stays text', async () => {
  const odd = '\x1b]0;title\x07$(id)';
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const properties = {
    text: { type: 'string', description: odd },
    pick: { enum: [odd], default: odd, examples: [odd] },
  };
  const program = await programOf(
    having(
      { ...tool('fail', properties), title: odd, description: odd },
      tool('odd', { [odd]: {} }),
    ),
  );
  const lines = [
    ['--help'],
    ['fail', '--help'],
    ['fail', '--text', odd],
    ['completion', 'bash'],
    ['completion', 'zsh'],
  ];
  const shown = await Promise.all(lines.map((words) => line(program, words)));
  expect(shown[2].stderr).toContain('\\u001b]0;title');
  expect(shown.map(({ stdout, stderr }) => stdout + stderr).join() + warn.mock.calls).not.toContain(
    '\x1b',
  );
  expect(shown[3].stdout + shown[4].stdout).not.toContain('$(id)');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the tool "odd" is left out')]]);
});

test('a result of one text stays text at a terminal, and reaches a pipe unchanged', async () => {
  const program = await programOf(server({ ODD: '\x1b]0;title\x07' }));
  const printed = async (isTTY) => {
    const output = Object.assign(vi.fn(), { isTTY });
    await line(program, 'variable --text ODD', { runtime: { output } });
    return output.mock.calls.join('');
  };
  expect(await printed(true)).toBe('\\u001b]0;title\\u0007\n');
  expect(await printed(false)).toBe('\x1b]0;title\x07\n');
});

test('a list of objects may be one JSON list, and a row of a table stays a row', async () => {
  const edit = { type: 'object', properties: { at: { type: 'integer' } } };
  const listOf = (items) => ({ type: 'array', items });
  const properties = {
    plain: listOf(edit),
    named: { anyOf: [listOf({ $ref: '#/$defs/edit' }), { type: 'null' }] },
    rows: listOf(listOf(edit)),
  };
  const program = await programOf(having(tool('edit', properties, { $defs: { edit } })));
  const edits = [{ at: 1 }, { at: 2 }];
  const words = Object.keys(properties).flatMap((name) => [`--${name}`, JSON.stringify(edits)]);
  const { result } = await program.eval(['edit', ...words]);
  expect(result.input).toEqual({ plain: edits, named: edits, rows: [edits] });
});

test('progress is shown, and a cancelled call leaves the connection open', async () => {
  const program = await programOf(server());
  const pid = await program.run('pid');
  const controller = new AbortController();
  const progress = vi.fn(({ message }) => message === 'half' && controller.abort());
  const { error } = await program.eval('wait', {
    signal: controller.signal,
    runtime: { progress },
  });
  expect(error.code).toBe('cancelled');
  expect(progress).toHaveBeenCalledWith(expect.objectContaining({ progress: 1, total: 2 }));
  expect([await program.run('cancelled'), await program.run('pid')]).toEqual(['1', pid]);
});

test('a server that dies is reported, and started again by the next call', async () => {
  const program = await programOf(server());
  const pid = await program.run('pid');
  await expect(program.run('die')).rejects.toMatchObject({
    code: 'connection_failed',
    message: expect.stringContaining('it exited with 3. It wrote:\nout of luck'),
  });
  expect(await program.run('pid')).not.toBe(pid);
});

test('a server that ends at an unknown request is greeted in the older way', async () => {
  expect(await (await programOf(server({ STRICT: '1' }))).run('pid')).toMatch(/^\d+$/);
});

test.each([
  [{ command: 'no-such-server' }, 'there is no such program'],
  [
    { command: process.execPath, args: ['-e', 'console.error("no key"); process.exit(4)'] },
    'exited with 4. It wrote:\nno key',
  ],
  [{ url: 'example.com' }, 'starts with http://'],
  [{}, 'either { command } or { url }'],
])('%o is an error that says why', async (given, said) => {
  await expect(fromMcp(given)).rejects.toThrow(said);
});

test.each([
  ['runs out of work', ''],
  ['exits', 'process.exit(0)'],
  ['is told to end', 'process.kill(process.pid); setInterval(() => {}, 1000)'],
])('a server behind a shell ends when its program %s', async (_, ending) => {
  using folder = scratch({}, { inCheckout: true });
  const STARTS = join(folder.path, 'starts');
  const shell = {
    command: 'sh',
    args: ['-c', '"$0" "$1"; true', process.execPath, scripted],
    env: { STARTS, STUBBORN: '1' },
  };
  const code = `import { fromMcp } from 'polyverb/connect'; await fromMcp(${JSON.stringify(shell)}); ${ending}`;
  const { stderr } = await run(process.execPath, ['--input-type=module', '-e', code], {
    cwd: folder.path,
  });
  expect(stderr).toBe('');
  await expect
    .poll(() => isRunning(Number(readFileSync(STARTS, 'utf8'))), { timeout: 10_000 })
    .toBe(false);
});
