import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { withLock } from './lock.ts';
import { writeAtomically } from './write.ts';

const folder = scratch();
afterAll(folder.remove);
const at = (name) => join(folder.path, name);

test('holders take turns, and leave nothing behind, also when one throws', async () => {
  let count = 0;
  const add = async (_, n) =>
    withLock(at('turns/count'), async () => {
      const seen = count;
      await setTimeout(1);
      count = seen + 1;
      if (n === 3) throw new Error('boom');
    });
  await Promise.allSettled(Array.from({ length: 30 }, add));
  expect([count, readdirSync(at('turns'))]).toEqual([30, []]);
});

test('a live holder is named, a stopped one keeps its lock, and a killed one is passed', async () => {
  const script = `import { withLock } from ${JSON.stringify(new URL('lock.ts', import.meta.url).href)};
    await withLock(process.argv[1], () => new Promise(() => setInterval(() => console.log('held'), 10)));`;
  const holder = spawn(process.execPath, ['--input-type=module', '-e', script, at('held')]);
  await once(holder.stdout, 'data');
  await expect(withLock(at('held'), async () => {}, { timeout: 20 })).rejects.toThrow(
    `held by process ${holder.pid}`,
  );
  holder.kill('SIGSTOP');
  const [ticket] = readdirSync(at('held.lock'));
  const longAgo = new Date(Date.now() - 31_000);
  utimesSync(at(`held.lock/${ticket}`), longAgo, longAgo);
  const whileStopped = await withLock(at('held'), async () => 'ours', { timeout: 0 }).catch(
    ({ code }) => code,
  );
  holder.kill('SIGKILL');
  expect(whileStopped).toBe('locked');
  await once(holder, 'exit');
  expect(await withLock(at('held'), async () => 'ours', { timeout: 0 })).toBe('ours');
});

test("another machine's ticket holds until it is old", async () => {
  mkdirSync(at('far.lock'));
  writeFileSync(at('far.lock/1 elsewhere x'), '');
  await expect(withLock(at('far'), async () => {}, { timeout: 0 })).rejects.toMatchObject({
    code: 'locked',
  });
  utimesSync(at('far.lock/1 elsewhere x'), 0, 0);
  expect(await withLock(at('far'), async () => 'ours', { timeout: 0 })).toBe('ours');
});

test("an old ticket does not hold for a later process that has its holder's id", async () => {
  const ticket = at(`reused.lock/${process.pid} ${encodeURIComponent(hostname())} x 1`);
  mkdirSync(at('reused.lock'));
  writeFileSync(ticket, '');
  utimesSync(ticket, 0, 0);
  expect(await withLock(at('reused'), async () => 'ours', { timeout: 0 })).toBe('ours');
});

test("a holder whose lock was taken over does not write over the next one's work", async () => {
  const late = withLock(at('taken/file'), async () => {
    rmSync(at('taken/file.lock'), { recursive: true });
    writeFileSync(at('taken/file'), 'theirs');
    await writeAtomically(at('taken/file'), 'stale');
  });
  await expect(late).rejects.toMatchObject({ code: 'locked' });
  expect(readFileSync(at('taken/file'), 'utf8')).toBe('theirs');
  expect(readdirSync(at('taken'))).toEqual(['file']);
});

test.each([0o664, 0o777, 0o440])('a rewritten file keeps the mode %d', async (mode) => {
  writeFileSync(at(`mode-${mode}`), 'old');
  chmodSync(at(`mode-${mode}`), mode);
  await writeAtomically(at(`mode-${mode}`), 'new');
  expect(statSync(at(`mode-${mode}`)).mode & 0o777).toBe(mode);
});

test('a write keeps the mode and the link, and a failure names the file', async () => {
  await writeAtomically(at('deep/file'), 'old');
  chmodSync(at('deep/file'), 0o600);
  symlinkSync(at('deep/file'), at('link'));
  await writeAtomically(at('link'), 'new');
  expect([readFileSync(at('deep/file'), 'utf8'), statSync(at('deep/file')).mode & 0o777]).toEqual([
    'new',
    0o600,
  ]);
  expect([readlinkSync(at('link')), readdirSync(at('deep'))]).toEqual([at('deep/file'), ['file']]);
  await expect(writeAtomically(at('deep/file/x'), '')).rejects.toThrow(
    `cannot write ${at('deep/file/x')}`,
  );
});
