import type { JobRecord, JobWorker, JobWorkerOptions } from '@polyverb/contracts';
import type { Queue } from '../queue.ts';
import { isRunning, processName } from './processes.ts';

/** Whether a job would get on if something ran it, and is neither over nor waiting for a person. */
export const needsWorker = ({ status, dueAt }: JobRecord): boolean =>
  status === 'queued' || status === 'running' || dueAt !== undefined;

/** Whether it is up to us to run a job: the store is the default one, and no live process will. */
export async function isUnattended({ store, working }: Queue, id = ''): Promise<boolean> {
  if (!store.location.isDefault || working) return false;
  for (const { process, job } of await store.joined(id)) {
    if (isRunning(process)) return false;
    await store.leave(process, job);
  }
  return true;
}

/** Runs one job in this process, for as long as it needs a worker or until `signal` aborts. */
export async function attend(
  queue: Queue,
  id: string,
  options: JobWorkerOptions,
  signal: AbortSignal,
): Promise<void> {
  const name = processName();
  do {
    await queue.store.join(name, id);
    const worker: JobWorker & { done: Promise<void> } = queue.work({ ...options, only: id });
    const stop = (): void => void worker.stop();
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    await worker.done.finally(() => signal.removeEventListener('abort', stop));
    await queue.store.leave(name, id);
    // An approval or a retry that came just now has counted on this process.
  } while (!signal.aborted && needsWorker(await queue.get(id)));
}

/** Waits for a job, and runs it in this process whenever `look` finds it unattended. */
export async function attending<T>(
  queue: Queue,
  id: string,
  options: JobWorkerOptions,
  wait: (look: (job: JobRecord) => Promise<void>) => Promise<T>,
): Promise<T> {
  const over = new AbortController();
  let running: Promise<void> | undefined;
  try {
    return await wait(async (job) => {
      if (running || !needsWorker(job) || !(await isUnattended(queue, id))) return;
      const done = (): void => {
        running = undefined;
      };
      running = attend(queue, id, options, over.signal).then(done, done);
    });
  } finally {
    over.abort();
    await running;
  }
}
