import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { alive } from '../../routines/test/support.ts';

const fixture = join(import.meta.dirname, 'fixtures/wrapping-remotely.js');
const patience = { timeout: 30_000 };

test("a remote call's program does not outlive a process that dies of a signal", async () => {
  using folder = scratch();
  const started = join(folder.path, 'started');
  const child = spawn(process.execPath, [fixture], { cwd: folder.path });
  await vi.waitUntil(() => existsSync(started), patience);
  const id = readFileSync(started, 'utf8').trim();
  expect(alive([id])).toEqual([id]);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  await expect.poll(() => alive([id]), patience).toEqual([]);
});
