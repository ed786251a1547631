import { randomUUID } from 'node:crypto';
import type { ActionContext } from '@polyverb/contracts';
import { type Executable, superviseProgram } from '@polyverb/lib-process';
import { stringifyJson } from '@polyverb/lib-text';
import { linesOf } from '../launch/output.ts';
import { MARK_VARIABLE, type Message, type Request } from './protocol.ts';

/**
 * Starts a program that has the bridge loaded, and gives its messages up to the last, or until it
 * ends without one. `log` takes each other line that it writes.
 */
export async function* converse(
  ctx: ActionContext,
  program: Executable,
  request: Request,
  log: (line: string) => unknown,
): AsyncGenerator<Message, void> {
  const mark = randomUUID();
  const env = { ...program.env, [MARK_VARIABLE]: mark };
  const { child, ended, stop } = superviseProgram(ctx, { ...program, env }, 'pipe');
  child.stdin?.end(stringifyJson(request));
  const logging = (async () => {
    for await (const line of linesOf(child.stderr)) await log(line);
  })().catch(() => {});
  let answered = false;
  try {
    for await (const line of linesOf(child.stdout)) {
      const [own = '', json] = line.split(mark);
      if (own) await log(own);
      if (json === undefined) continue;
      const message: Message = JSON.parse(json);
      answered = message.type === 'result' || message.type === 'error';
      yield message;
      if (answered) return;
    }
    await Promise.all([ended, logging]);
  } finally {
    // What follows `cli()` in its entry gets the time to finish, but an open socket keeps nothing alive.
    if (answered) setTimeout(stop, ctx.runtime.gracePeriod).unref();
    else stop();
    child.stdout?.resume();
    ctx.signal.throwIfAborted();
  }
}
