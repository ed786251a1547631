import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect, overStdio, texts } from '../../packages/mcp/test/support.ts';
import { listeningProcess } from '../support/servers.ts';
import { meta, specifiersOf, succeed, env as usualEnv } from './project.ts';

/** The tests that `polyverb` has to pass, however it got into a project. */
export function testMetaPackage(project, env = usualEnv) {
  const node = (...args) => succeed(project, 'node', args, { env });

  test('runs a CLI, with its config and its help', async () => {
    expect(await node('app.js', 'greet', 'you', '-t', '2')).toBe('Hello, you! Hello, you!\n');
    expect(await node('app.js', 'greet', '--config', 'other.toml')).toContain('Hello, TOML!');
    expect(await node('app.js', 'greet', '--help')).toContain('-t, --times');
  });

  test('finds what it loads on demand: the REPL, MCP and REST', async () => {
    const input = 'greet lines\n';
    const lines = await succeed(project, 'node', ['app.js', 'repl'], { env, input });
    expect(lines).toBe('Hello, lines!\n');

    const options = { cwd: project, env };
    const stdio = overStdio(['app.js', 'mcp', 'stdio'], { ...options, command: 'node' });
    const client = await connect(stdio);
    const result = await client.call('greet', { name: 'MCP' }).finally(() => client.close());
    expect(texts(result)).toEqual(['Hello, MCP!']);

    await using server = await listeningProcess(['app.js', 'serve'], {
      ...options,
      execPath: 'node',
    });
    const reply = await fetch(new URL('/greet?name=REST', server.url));
    expect(await reply.json()).toEqual({ ok: true, result: 'Hello, REST!' });
  });

  test('has every subpath', async () => {
    const major = Number.parseInt(await node('-p', 'process.versions.node'), 10);
    const specifiers = specifiersOf(meta).filter((one) => major >= 22 || !one.endsWith('/ink'));
    expect((await node('load.js', ...specifiers)).trim().split('\n')).toEqual(specifiers);
  });

  test('has its command', async () => {
    const bin = (...args) =>
      succeed(project, join(project, 'node_modules/.bin/polyverb'), args, { env });
    expect(await bin('--version')).toBe(`${meta.version}\n`);
    expect(await bin('init', '--help')).toContain('--template');
  });
}
