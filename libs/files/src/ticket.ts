import { PolyverbError } from '@polyverb/contracts';

/** Where nothing else tells whether a holder lives, it is gone after this long without a touch. */
const ABANDONED = 30_000;

const files = (): typeof import('node:fs/promises') => process.getBuiltinModule('node:fs/promises');
const os = (): typeof import('node:os') => process.getBuiltinModule('node:os');
const machine = (): string => encodeURIComponent(os().hostname());

/** The tickets of the locks that this process holds. */
export const held: Set<string> = new Set();

/** When a process started, which tells it from a later one with its id. Only Linux says. */
async function birthOf(pid: number | string): Promise<string | undefined> {
  const status = await files()
    .readFile(`/proc/${pid}/stat`, 'utf8')
    .catch(() => undefined);
  return status?.slice(status.lastIndexOf(')')).split(' ')[20];
}

/** A name for a ticket that no other has, and that says whose it is. */
export async function ticketName(): Promise<string> {
  const birth = (await birthOf(process.pid)) ?? 'unknown';
  return `${process.pid} ${machine()} ${crypto.randomUUID()} ${birth}`;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return Object(error).code !== 'ESRCH';
  }
}

/** Whether a ticket still counts. A process of this machine keeps it however long it is stopped. */
export async function isLive(name: string, touched: number): Promise<boolean> {
  const [pid = '', host, , birth] = name.split(' ');
  const age = Date.now() - touched;
  if (host !== machine()) return age < ABANDONED;
  if (!isRunning(Number(pid))) return false;
  if (age < ABANDONED) return true;
  const now = await birthOf(pid);
  return now && birth ? now === birth : age < os().uptime() * 1000;
}

/** Throws if another machine has taken over a lock while this process was stopped. */
export async function requireLocks(): Promise<void> {
  for (const ticket of held) {
    const found = await files()
      .stat(ticket)
      .catch(() => undefined);
    if (found || !held.has(ticket)) continue;
    const folder = ticket.slice(0, ticket.lastIndexOf('/'));
    throw new PolyverbError(`${folder} was taken over while this process was stopped`, {
      code: 'locked',
      suggestions: ['Nothing was written over. Run the command again.'],
    });
  }
}
