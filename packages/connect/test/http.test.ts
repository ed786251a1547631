import { once } from 'node:events';
import { fromMcp } from '@polyverb/connect';
import { mcp } from '@polyverb/mcp';
import { createProgram, field } from 'polyverb';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listeningWith } from '../../../tests/support/servers.ts';
import { root, run } from '../../../tests/support/workspace.ts';
import { onLoopback } from '../../auth/test/support.ts';
import { olderServer } from './older-server.ts';
import { programOf } from './support.ts';

const answering = (prompt) => ({ runtime: { interactive: true, prompt, error() {} } });

describe('a server of 2026', () => {
  const stopped = Promise.withResolvers();
  const served = createProgram('served')
    .command('who', (c) => c.action((_, ctx) => ctx.context))
    .command('wipe', (c) =>
      c
        .configure({ confirm: ({ what }) => `Wipe ${what}?` })
        .arguments({ what: field.string() })
        .action(({ what }) => `wiped ${what}`),
    )
    .command('wait', (c) =>
      c.action(async (_, ctx) => {
        ctx.progress.update({ message: 'half', progress: 1, total: 2 });
        await once(ctx.signal, 'abort');
        stopped.resolve('stopped');
      }),
    );
  const context = ({ headers }) => ({
    team: headers.get('x-team'),
    revision: headers.get('mcp-protocol-version'),
  });
  async function open() {
    const server = await listeningWith(mcp, served, { context });
    onTestFinished(server.stop);
    return programOf({ url: server.url, headers: { 'x-team': 'blue' } });
  }

  test('is spoken to in its revision, with the headers', async () => {
    expect(await (await open()).run('who')).toEqual({ team: 'blue', revision: '2026-07-28' });
  });

  test('puts each form to the caller whose call it is', async () => {
    const program = await open();
    const [a, b] = await Promise.all([
      program.eval(
        'wipe --what a',
        answering(() => true),
      ),
      program.eval(
        'wipe --what b',
        answering(() => false),
      ),
    ]);
    expect([a.result, b.error.code]).toEqual(['wiped a', 'cancelled']);
    expect((await program.eval('wipe --what c --yes')).result).toBe('wiped c');
  });

  test('reports progress, and learns of a cancelled call', async () => {
    const controller = new AbortController();
    const progress = ({ message }) => message === 'half' && controller.abort();
    const { error } = await (await open()).eval('wait', {
      signal: controller.signal,
      runtime: { progress },
    });
    expect([error.code, await stopped.promise]).toEqual(['cancelled', 'stopped']);
  });
});

describe('a server of 2025, with sessions', () => {
  test('keeps one, and gets a new one when it is gone', async () => {
    await using server = await olderServer();
    const program = await programOf({ url: server.url });
    const first = await program.run('session');
    expect(await program.run('session')).toBe(first);
    server.sessions.clear();
    expect(await program.run('session')).not.toBe(first);
  });

  test('may send a form outside the reply to the call', async () => {
    await using server = await olderServer();
    const program = await programOf({ url: server.url });
    await server.listened;
    expect(
      (
        await program.eval(
          'ask',
          answering(() => '7'),
        )
      ).result,
    ).toEqual({ age: 7 });
  });

  test('does not keep a process alive, which ends its session', async () => {
    await using server = await olderServer();
    const code = `import { fromMcp } from 'polyverb/connect'; await fromMcp({ url: '${server.url}' });`;
    expect(await run(process.execPath, ['--input-type=module', '-e', code], { cwd: root })).toEqual(
      { code: 0, stdout: '', stderr: '' },
    );
    expect([server.ended.length, server.sessions.size]).toEqual([1, 0]);
  });
});

test('headers do not follow a redirect to another origin', async () => {
  const reached = vi.fn((_, response) => response.end());
  await using other = await onLoopback(() => reached);
  await using server = await onLoopback(
    () => (_, response) => response.writeHead(307, { location: other.url }).end(),
  );
  await expect(fromMcp({ url: server.url, headers: { 'x-key': 'made-up' } })).rejects.toMatchObject(
    { code: 'connection_failed' },
  );
  expect(reached).not.toHaveBeenCalled();
});

test('a URL that is no MCP server is named, without its query', async () => {
  await using server = await onLoopback(
    () => (_, response) => response.writeHead(404).end('<html>'),
  );
  await expect(fromMcp({ url: `${server.url}/mcp?key=made-up` })).rejects.toThrow(
    `cannot use the MCP server at ${server.url}/mcp: it answered with the status 404`,
  );
});
