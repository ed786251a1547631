import { ActionError, quote } from '@polyverb/contracts';
import type { Invocation } from './invocation.ts';

/** Runs `work`, and aborts the invocation if it takes longer than `timeout` milliseconds. */
export async function withDeadline<T>(
  ctx: Invocation,
  timeout: number,
  work: () => T,
): Promise<Awaited<T>> {
  const timer = setTimeout(() => {
    const message = `${quote(ctx.command.fullName)} took longer than its timeout of ${timeout} ms`;
    ctx.cancellation.abort(
      new ActionError(message, { code: 'timeout', exitCode: 124, status: 504 }),
    );
  }, timeout);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
  }
}
