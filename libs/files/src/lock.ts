import { PolyverbError } from '@polyverb/contracts';
import { writeFailed } from './write.ts';

/** A holder touches its ticket this often, in milliseconds. */
const HEARTBEAT = 2000;

/** A ticket that nobody has touched for this long is abandoned, even if its process id is in use. */
const ABANDONED = 30_000;

/** What `withLock` takes. */
export interface LockOptions {
  readonly signal?: AbortSignal;
  /** The milliseconds to wait for another holder. Two minutes by default. */
  readonly timeout?: number;
}

const files = (): typeof import('node:fs/promises') => process.getBuiltinModule('node:fs/promises');
const machine = (): string => encodeURIComponent(process.getBuiltinModule('node:os').hostname());

/**
 * Runs `work` while no other process or call holds the lock of this path.
 *
 * Each contender puts a ticket in the folder `PATH.lock`, and goes on only if it then sees no other.
 * No two tickets have one name, so anyone can remove a dead process's without removing a live one.
 */
export async function withLock<T>(
  path: string,
  work: () => Promise<T>,
  options: LockOptions = {},
): Promise<T> {
  const folder = `${path}.lock`;
  const ticket = await acquire(folder, options);
  const heartbeat = setInterval(
    () =>
      files()
        .utimes(ticket, new Date(), new Date())
        .catch(() => {}),
    HEARTBEAT,
  );
  heartbeat.unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await files().rm(ticket, { force: true });
    // It is not empty where another contender has just come, and then it is theirs to remove.
    await files()
      .rmdir(folder)
      .catch(() => {});
  }
}

async function acquire(
  folder: string,
  { signal, timeout = 120_000 }: LockOptions,
): Promise<string> {
  const deadline = Date.now() + timeout;
  for (let round = 1; ; round++) {
    signal?.throwIfAborted();
    const name = `${process.pid} ${machine()} ${crypto.randomUUID()}`;
    const rival = await contend(folder, name).catch((cause) => {
      // The last holder removed the folder between our two steps.
      if (cause.code === 'ENOENT' && Date.now() < deadline) return name;
      throw writeFailed(folder, cause);
    });
    if (rival === undefined) return `${folder}/${name}`;
    if (Date.now() >= deadline) {
      throw new PolyverbError(`${folder} is held by process ${Number.parseInt(rival, 10)}`, {
        code: 'locked',
        suggestions: ['Wait for that process to end, or end it, and try again.'],
      });
    }
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(round * 10, 200)));
  }
}

/** Leaves our ticket if it is the only live one. Otherwise it names a rival. */
async function contend(folder: string, name: string): Promise<string | undefined> {
  await files().mkdir(folder, { recursive: true });
  const holder = await liveRival(folder, name);
  if (holder !== undefined) return holder;
  await files().writeFile(`${folder}/${name}`, '', { flag: 'wx' });
  const rival = await liveRival(folder, name);
  if (rival !== undefined) await files().rm(`${folder}/${name}`, { force: true });
  return rival;
}

async function liveRival(folder: string, ours: string): Promise<string | undefined> {
  for (const name of await files().readdir(folder)) {
    if (name === ours) continue;
    const status = await files()
      .stat(`${folder}/${name}`)
      .catch(() => undefined);
    if (status && Date.now() - status.mtimeMs < ABANDONED && mayBeRunning(name)) return name;
    await files().rm(`${folder}/${name}`, { force: true });
  }
  return undefined;
}

function mayBeRunning(ticket: string): boolean {
  const [pid, host] = ticket.split(' ');
  if (host !== machine()) return true;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return Object(error).code !== 'ESRCH';
  }
}
