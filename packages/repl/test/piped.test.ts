import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createProgram } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, test } from 'vitest';
import { olderNode } from '../../../tests/support/older-node.ts';
import { root, run } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/app.js';
import { app, folder } from './session.ts';

const piped = (stdin, line = 'repl') => runCommand(program, line, { stdin });

test('lines run in order without Ink or history, and a failure sets the exit code', async () => {
  const HOME = folder();
  const listModules = join(root, 'packages/polyverb/test/fixtures/list-modules.js');
  const { code, stdout, stderr } = await run(
    process.execPath,
    ['--import', listModules, app, '--repl'],
    { env: { HOME }, input: 'echo a\nfail\n\n# a comment\necho b' },
  );
  expect({ code, stdout }).toEqual({ code: 7, stdout: '[a]\n[b]\n' });
  expect(stderr).toContain('error: it broke');
  expect(stderr).toContain('packages/repl/dist/');
  expect(stderr).not.toMatch(/node_modules\/(ink|react)\//);
  expect(readdirSync(HOME)).toEqual([]);
});

test('program.repl() sets the exit code too', async () => {
  const options = { env: { OPTIONS: '{"scope":"db"}' }, input: 'seed\nsede\n' };
  expect(await run(process.execPath, [app], options)).toMatchObject({
    code: 2,
    stdout: 'seeded\noutcomes: seeded not_found\n',
  });
});

test('a line is answered before the next comes, and .exit needs no end of input', async () => {
  const child = spawn(process.execPath, [app, 'repl'], { env: {} });
  child.stdin.write('echo a\n');
  expect(String(await once(child.stdout, 'data'))).toBe('[a]\n');
  child.stdin.write('.exit\nfail\n');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('neither a prompt nor a wrapped program takes the lines that follow', async () => {
  const options = { env: { PATH: process.env.PATH }, input: 'login\nsh cat\necho a\n' };
  const { code, stdout } = await run(process.execPath, [app, 'repl'], options);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '[a]\n' });
});

test.skipIf(!olderNode)('they run on a Node before 22, if PATH has one', async () => {
  expect(await run(olderNode, [app, 'repl'], { env: {}, input: 'echo a\n' })).toEqual({
    code: 0,
    stdout: '[a]\n',
    stderr: '',
  });
});

test.each([
  ['CRLF and a byte-order mark', Buffer.from('\uFEFFecho é\r\necho b\r\n')],
  ['UTF-16', Buffer.from('\uFEFFecho é\r\necho b', 'utf16le')],
])('a script with %s is read, however it is cut up', async (_, bytes) => {
  async function* stdin() {
    for (let at = 0; at < bytes.length; at += 3) yield bytes.subarray(at, at + 3);
  }
  expect(await piped(stdin())).toMatchObject({ exitCode: 0, stdout: '[é]\n[b]\n' });
});

test('bytes in another encoding stop the script at their line', async () => {
  const input = Buffer.from('echo a\necho é\necho b\n', 'latin1');
  const { code, stdout, stderr } = await run(process.execPath, [app, 'repl'], { env: {}, input });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '[a]\n' });
  expect(stderr).toContain('line 2 of the input is not valid UTF-8');
});

test("scopes nest, and the program's name starts a line at the root", async () => {
  const lines =
    '.scope migrate\nup\n.\napp echo a\n..\nseed\n.scope /db/migrate\nup\n.scope\necho b';
  expect((await piped(lines, 'repl db')).stdout).toBe(
    'went up\nall migrated\n[a]\nseeded\nwent up\n[b]\n',
  );
});

test('.help lists what can be typed in the scope, or explains one command', async () => {
  const { stdout } = await piped('.help', 'repl db');
  expect(stdout).toMatch(/^Commands:\n {2}seed +Fill it\n {2}migrate +Change it\n\nREPL:\n/);
  expect((await piped('.help seed', 'repl db')).stdout).toContain('Usage: app db seed');
});

test.each([
  ['.hlep', 'Did you mean ".help"?'],
  ['.scope bd', 'unknown command "bd"'],
  ['echo "open', 'quote'],
  ['repl', 'this is a REPL already'],
  ['mcp stdio', 'cannot share its input'],
])('%s is an error, and the next line runs', async (line, message) => {
  const { exitCode, stdout, stderr } = await piped(`${line}\necho a`);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '[a]\n' });
  expect(stderr).toContain(message);
});

test('an unknown scope is refused before any line runs', async () => {
  expect(await piped('echo a', 'repl bd')).toMatchObject({ exitCode: 2, stdout: '' });
});

test('every line gets the context, the runtime and the spacing', async () => {
  const who = createProgram('app')
    .context()
    .command('who', (c) => c.action((_, { context, surface }) => `${context.user} on ${surface}`));
  let written = '';
  const write = (text) => {
    written += text;
  };
  const runtime = { stdin: 'who', output: Object.assign(write, { columns: 6 }) };
  const session = who.repl({ context: { user: 'ada' }, runtime, spacing: '＝' });
  expect(await Array.fromAsync(session)).toMatchObject([{ ok: true, result: 'ada on repl' }]);
  expect(written).toBe('＝＝＝\nada on repl\n＝＝＝\n');
});

test('the built-in can be dropped', async () => {
  expect(await createProgram('app', { builtins: { repl: false } }).find('repl')).toBeUndefined();
});

test('a dot command without its dot is pointed out', async () => {
  expect((await piped('quit')).stderr).toContain('Did you mean ".quit"?');
});

test('exit leaves, unless the program has a use for the word', async () => {
  expect(await piped('exit\nfail')).toMatchObject({ exitCode: 0, stdout: '', stderr: '' });
  const own = program.command('exit', (c) => c.action(() => 'my own'));
  expect((await runCommand(own, 'repl', { stdin: 'exit\necho a' })).stdout).toBe('my own\n[a]\n');
  expect((await piped('exit\na', 'repl echo')).stdout).toBe('[exit]\n[a]\n');
});

test('.help keeps descriptions in their column', async () => {
  const long = program.command('a-rather-long-name', (c) => c.configure({ description: 'Below' }));
  let shown = '';
  const output = Object.assign((text) => (shown += text), { columns: 36 });
  await long.eval('repl', { runtime: { stdin: '.help', output } });
  const indent = ' '.repeat(20);
  expect(shown).toContain(`  db                Look after the\n${indent}database\n  login\n`);
  expect(shown).toContain(`  a-rather-long-name\n${indent}Below\n`);
});

test('a shell completes the scope', async () => {
  const { stdout } = await runCommand(program, ['--__complete=fish', '--line=app repl db ']);
  expect(stdout).toBe('\0seed\tFill it\0migrate\tChange it\0');
});
