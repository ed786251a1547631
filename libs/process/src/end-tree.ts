import type { Ending } from './leash.ts';
import type { ProcessTree } from './tree.ts';

const POLL = 25;

/** Where a program may take as long as it likes, what it leaves behind still gets only this long. */
const LEFTOVERS = 5000;

/** Tells whether an event came within so many milliseconds. */
export function within(milliseconds: number, event: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    // A longer timer would fire at once.
    const timer =
      milliseconds < 2 ** 31 ? setTimeout(resolve, Math.max(milliseconds, 0), false) : undefined;
    const came = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    event.then(came, came);
  });
}

/** Asks a tree to end, and kills what is left at the deadline. `exited` is that of its first process. */
export async function endTree(
  tree: ProcessTree,
  exited: Promise<unknown>,
  { signal, after, deadline }: Ending,
): Promise<void> {
  let last = performance.now() + deadline;
  const left = (): number => last - performance.now();
  const gone = after > 0 && (await within(after, exited));
  if (signal === 'SIGINT' && !gone) {
    tree.signal('SIGINT');
    await within(left(), exited);
  }
  // This follows a SIGINT too, since a shell's background jobs ignore that.
  tree.signal('SIGTERM');
  await within(left(), exited);
  if (!Number.isFinite(last)) last = performance.now() + LEFTOVERS;
  for (let pause = POLL; tree.alive; pause = Math.min(pause * 2, 8 * POLL)) {
    if (left() <= 0) return tree.signal('SIGKILL');
    await new Promise((resolve) => setTimeout(resolve, Math.min(pause, left())));
  }
}
