import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { vi } from 'vitest';
import { runRoutine } from '../src/index.ts';

export const routine = (steps, rest = {}) => ({ version: 1, name: 'sample', steps, ...rest });
export const sh = (id, script, rest = {}) => ({
  id,
  type: 'exec',
  cmd: 'sh',
  args: ['-c', script],
  ...rest,
});
export const set = (id, vars, rest = {}) => ({ id, type: 'set', vars, ...rest });

/** Runs steps with no home to read, and gives the summary with the steps by id and the stderr. */
export async function runSteps(steps, rest = {}, options = {}) {
  let stderr = '';
  const env = { PATH: process.env.PATH, HOME: '/nonexistent' };
  const write = (text) => {
    stderr += text;
  };
  const summary = await runRoutine(routine(steps, rest), { env, stderr: write, ...options });
  return { ...summary, stderr, by: Object.fromEntries(summary.steps.map((one) => [one.id, one])) };
}

/** A script that starts a child, an orphan and one that leaves its group, and writes their ids. */
export const FAMILY = `sleep 300 & echo $! > ids
(sleep 300 & echo $! >> ids)
perl -MPOSIX -e 'setsid; exec "sleep", 300' & echo $! >> ids
echo $$ >> ids; mv ids family; wait`;

/** The ids that FAMILY writes, once it has. */
export async function family(folder) {
  await vi.waitUntil(() => existsSync(`${folder}/family`), { timeout: 30_000 });
  return readFileSync(`${folder}/family`, 'utf8').trim().split('\n');
}

/** Those of the processes that still run. */
export function alive(ids) {
  return ids.filter((id) => {
    try {
      const state = existsSync('/proc/self')
        ? /\) (\S)/.exec(readFileSync(`/proc/${id}/stat`, 'utf8'))[1]
        : execFileSync('ps', ['-o', 'state=', '-p', id], { encoding: 'utf8' });
      return !state.startsWith('Z');
    } catch {
      return false;
    }
  });
}

export const statuses = ({ steps }) => steps.map(({ id, status }) => `${id} ${status}`);

/** A script that waits until a file is there. */
export const waitFor = (file) => `until [ -e ${file} ]; do sleep 0.02; done`;
