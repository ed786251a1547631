import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';

/** What tells a running process from a later one with its id. Nothing if it is not running. */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && '';
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const [state = '', ...rest] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return 'ZXT'.includes(state) ? undefined : rest[18];
  } catch {
    return undefined;
  }
}

/** A name for a process of this machine, by which others can tell whether it still runs. */
export function processName(pid: number = process.pid): string {
  return JSON.stringify([hostname(), pid, birthOf(pid) ?? null]);
}

/** A name for one hold on a job, which starts with that of its process. */
export const holderName = (process: string): string => `${process} ${crypto.randomUUID()}`;

/** Whether a process or a holder is known to run on this machine, if only too busy to say so. */
export function isRunning(name: string): boolean {
  const [host, pid, birth] = JSON.parse(name.slice(0, name.lastIndexOf(']') + 1));
  return host === hostname() && birthOf(pid) === birth;
}
