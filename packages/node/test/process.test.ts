import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { run } from '../../../tests/support/workspace.ts';

const fixture = fileURLToPath(new URL('fixtures/app.js', import.meta.url));
// Set it to another runtime's command, such as `bun` or `deno run -A`, to test that one.
const runtime = process.env.POLYVERB_TEST_RUNTIME ?? `"${process.execPath}"`;
const app = `${runtime} "${fixture}"`;
const env = { ...process.env, DEBUG: '', NO_COLOR: '1' };
const shell = (line) => run('bash', ['-o', 'pipefail', '-c', line], { env });

function start(line, more = {}) {
  const child = spawn('bash', ['-c', `exec ${app} ${line}`], { env: { ...env, ...more } });
  let stderr = '';
  child.stderr.on('data', (data) => {
    stderr += data;
  });
  const said = (text) => vi.waitFor(() => expect(stderr).toContain(text), 30_000);
  return { child, said, code: once(child, 'exit').then(([code]) => code) };
}

test('cli() resolves and leaves no listener', async () => {
  expect((await shell(`AFTER=1 ${app} short`)).stdout).toBe('hello\n0 listeners\n');
});

test('a throw is a message and exit code 1', async () => {
  expect(await shell(`${app} fails`)).toEqual({ code: 1, stdout: '', stderr: 'error: boom\n' });
});

test('all output reaches a slow pipe', async () => {
  expect(Number((await shell(`${app} large | (sleep 0.5; wc -c)`)).stdout)).toBe(3_000_001);
});

test('output keeps its order with console.log', async () => {
  const { stdout } = await shell(`${app} mixed | (sleep 0.5; tr -s b)`);
  expect(stdout).toBe('a\nb\n名\n 1\nc\nd\n');
});

test('bytes are written untouched', async () => {
  expect((await shell(`${app} bytes | od -An -tx1`)).stdout).toMatch(/^\s*00\s+ff\s+0a\s*$/);
});

test.each(['endless', 'endless --json', 'chatty', 'large'])(
  '%s into head ends quietly',
  async (line) => {
    expect(await shell(`${app} ${line} | head -c 1`)).toMatchObject({ code: 0, stderr: '' });
  },
);

test.runIf(existsSync('/dev/full')).each(['short', 'large', 'endless', 'chatty'])(
  '%s onto a full disk fails',
  async (line) => {
    const { code, stderr } = await shell(`${app} ${line} > /dev/full`);
    expect([code, stderr.match(/^error: .*/gm)]).toEqual([
      1,
      ['error: cannot write to stdout: no space is left on the device'],
    ]);
  },
);

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s ends an action that ignores it, after cleanup', async (signal, expected) => {
  const { child, said, code } = start('stubborn', { CLEANUP: '1' });
  await said('ready');
  child.kill(signal);
  expect(await code).toBe(expected);
  await said('cleanup');
});

test('a second signal ends a cleanup that hangs', async () => {
  const { child, said, code } = start('stubborn', { CLEANUP: 'hangs' });
  await said('ready');
  child.kill('SIGINT');
  await said('cleanup');
  child.kill('SIGINT');
  expect(await code).toBe(130);
});

test.each(['resume', 'pause'])('a signal ends an endless stream (reader: %s)', async (reader) => {
  const { child, code } = start('endless');
  await once(child.stdout, 'data');
  child.stdout[reader]();
  child.kill('SIGTERM');
  expect(await code).toBe(143);
});

test.each(['1', 'stalls'])('a promise that cannot settle fails (cleanup: %s)', async (cleanup) => {
  const { code, stderr } = await shell(`CLEANUP=${cleanup} ${app} never`);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^cleanup\nerror: the command never finished/);
});
