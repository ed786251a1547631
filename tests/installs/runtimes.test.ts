import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { connect, overHttp, overStdio, texts } from '../../packages/mcp/test/support.ts';
import { listeningProcess } from '../support/servers.ts';
import { openTerminal } from '../support/terminal.ts';
import { run } from '../support/workspace.ts';
import { meta, succeed } from './project.ts';
import { fileOf, NODES, OLDEST, options, RUNTIMES } from './runtimes.ts';

describe.each(RUNTIMES)('on $name', (runtime) => {
  const file = fileOf(runtime);
  const words = (...args) => [...runtime.words, 'app.js', ...args];
  const app = (args, input) => run(file, words(...args), { ...options, input });
  const shell = (line) =>
    run('bash', ['-o', 'pipefail', '-c', line, '-', file, ...words()], options);
  const says = (stdout) => ({ code: 0, stdout, stderr: '' });

  test('it is that runtime', async () => {
    expect((await run(file, ['--version'], options)).stdout).toContain(runtime.version);
  });

  test('arguments are read, and bad ones refused', async () => {
    expect(await app(['greet', '世界', '-t', '2'])).toEqual(says('Hello, 世界! Hello, 世界!\n'));
    expect(await app(['greet', 'you', '--times', 'two'])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: --times must be an integer \(got "two"\)\n/),
    });
  });

  test('stdin fills a field', async () => {
    expect(await shell('printf pipe | "$@" greet')).toEqual(says('Hello, pipe!\n'));
  });

  test('config files fill a field', async () => {
    expect(await app(['greet'])).toEqual(says('Hello, config!\n'));
    expect(await app(['greet', '--config', 'other.toml'])).toEqual(
      says('Hello, TOML! Hello, TOML!\n'),
    );
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s runs the cleanup', async (signal, code) => {
    const child = spawn(file, words('chatter'), options);
    const [exited, stderr] = [once(child, 'exit'), text(child.stderr)];
    await once(child.stdout, 'data');
    child.kill(signal);
    expect(await exited).toEqual([code, null]);
    expect(await stderr).toContain('cleaned up');
  });

  test('console.log into a closed pipe ends the command', async () => {
    expect(await shell('"$@" chatter | head -n 1')).toEqual({
      code: 0,
      stdout: 'y\n',
      stderr: 'cleaned up\n',
    });
  });

  test.runIf(existsSync('/dev/full'))('console.log onto a full disk fails', async () => {
    const { code, stderr } = await shell('"$@" chatter > /dev/full');
    expect(stderr).toContain('error: cannot write to stdout: no space is left on the device');
    expect(code).toBe(1);
  });

  test('REST is served', async () => {
    await using server = await listeningProcess(words('serve'), { ...options, execPath: file });
    const post = (input) =>
      fetch(new URL('/greet', server.url), {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(input),
      });
    expect(await (await post({ name: 'REST' })).json()).toEqual({
      ok: true,
      result: 'Hello, REST!',
    });
    expect((await post({ name: 'REST', times: 'two' })).status).toBe(400);
    expect(await server.stop()).toBe(143);
  });

  async function greet(transport) {
    const client = await connect(transport);
    return texts(await client.call('greet', { name: 'MCP' }).finally(() => client.close()));
  }

  test('MCP is served over stdio', async () => {
    const transport = overStdio(words('mcp', 'stdio'), { ...options, command: file });
    expect(await greet(transport)).toEqual(['Hello, MCP!']);
  });

  test('MCP is served over HTTP', async () => {
    await using server = await listeningProcess(words('mcp'), { ...options, execPath: file });
    expect(await greet(overHttp(server.url))).toEqual(['Hello, MCP!']);
  });

  test('the polyverb command runs', async () => {
    const args = [...runtime.words, 'node_modules/polyverb/bin.js', '--version'];
    expect(await run(file, args, options)).toEqual(says(`${meta.version}\n`));
  });
});

test.each(NODES)("require('polyverb') works on $name", async (runtime) => {
  expect(await succeed(options.cwd, fileOf(runtime), ['required.cjs'])).toBe('required\n');
});

test('the REPL runs at a terminal on the oldest Node', async () => {
  using terminal = openTerminal(fileOf(OLDEST), ['app.js', 'repl'], {
    cwd: options.cwd,
    columns: 120,
    env: { HOME: options.env.HOME },
  });
  await terminal.waitFor(/>$/);
  terminal.type('exit\r');
  expect(await terminal.exited()).toBe(0);
});
