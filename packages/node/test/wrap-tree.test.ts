import { createProgram, wrap } from 'polyverb';
import { expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { alive, FAMILY, family } from '../../routines/test/support.ts';

const program = createProgram('app')
  .command('job', (c) => c.action(wrap({ command: 'sh', args: ['-c', FAMILY] })))
  .command('hello', (c) => c.action(wrap({ command: 'echo', args: ['hello'] })))
  .command('outer', (c) => c.action((_args, ctx) => ctx.program.run('hello')));

test.each(['code', 'cli', 'http'])('an abort on %s ends the whole tree', async (surface) => {
  using folder = scratch();
  const abort = new AbortController();
  const runtime = { cwd: folder.path, output() {} };
  const running = program.invoke('job', {}, { surface, signal: abort.signal, runtime });
  const ids = await family(folder.path);
  abort.abort();
  expect((await running).error.code).toBe('cancelled');
  await expect.poll(() => alive(ids), { timeout: 30_000 }).toEqual([]);
});

test("a call that is made for a remote caller does not get the server's streams", async () => {
  const { result } = await program.invoke('outer', {}, { surface: 'http' });
  expect(result.stdout).toBe('hello\n');
});
