import { PolyverbError } from '@polyverb/contracts';
import { held, isLive, ticketName } from './ticket.ts';
import { writeFailed } from './write.ts';

/** A holder touches its ticket this often, in milliseconds. */
const HEARTBEAT = 2000;

/** What `withLock` takes. */
export interface LockOptions {
  readonly signal?: AbortSignal;
  /** The milliseconds to wait for another holder. Two minutes by default. */
  readonly timeout?: number;
}

const files = (): typeof import('node:fs/promises') => process.getBuiltinModule('node:fs/promises');

/**
 * Runs `work` while no other process or call holds the lock of this path.
 *
 * Each contender puts a ticket in the folder `PATH.lock`, and goes on only if it then sees no other.
 * No two tickets have one name, so anyone can remove a dead process's without removing a live one.
 * Another machine cannot tell a stopped holder from a dead one, and takes over after 30 seconds.
 * `writeAtomically` then fails for the earlier holder.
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
  held.add(ticket);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    held.delete(ticket);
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
    const name = await ticketName();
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
    if (status && (await isLive(name, status.mtimeMs))) return name;
    await files().rm(`${folder}/${name}`, { force: true });
  }
  return undefined;
}
