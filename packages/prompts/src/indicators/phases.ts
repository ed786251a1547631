import { type InvocationContext, servesRemote, toPolyverbError } from '@polyverb/contracts';
import type { LastLine, ProgressMessages, ProgressOptions } from '../progress.ts';
import { LOOK } from './look.ts';

type Next = () => Promise<unknown>;

const spread = (message: ProgressOptions['message']): ProgressMessages =>
  typeof message === 'string' ? { progress: message } : { ...message };

/** The command's own messages, over those of the context. Read anew, since a context can grow. */
function messagesOf(options: ProgressOptions, { context }: InvocationContext): ProgressMessages {
  const shared = Object(context).progressConfig;
  return { ...spread(shared?.message ?? shared), ...spread(options.message) };
}

function end(ctx: InvocationContext, type: 'succeed' | 'fail', line: LastLine | undefined): void {
  if (line === null) ctx.progress.end('stop');
  else ctx.progress.end(type, typeof line === 'string' ? { message: line } : line);
}

/** Runs a phase under the indicator, which ends if the phase fails. */
async function during(
  message: string,
  options: ProgressOptions,
  ctx: InvocationContext,
  next: Next,
): Promise<unknown> {
  Reflect.set(ctx, LOOK, options);
  ctx.progress.update(message);
  try {
    return await next();
  } catch (thrown) {
    const failure = toPolyverbError(thrown);
    const { error } = messagesOf(options, ctx);
    if (ctx.signal.aborted || failure.code === 'cancelled') end(ctx, 'fail', null);
    else end(ctx, 'fail', typeof error === 'function' ? error(failure) : error);
    throw thrown;
  }
}

/** `withProgress` around the `validate` phase. */
export function validate(
  options: ProgressOptions,
  ctx: InvocationContext,
  next: Next,
): Promise<unknown> {
  const { validation } = messagesOf(options, ctx);
  return servesRemote(ctx) || validation === undefined
    ? next()
    : during(validation, options, ctx, next);
}

/** `withProgress` around the `execute` phase. Its messages are not written for remote callers. */
export async function execute(
  options: ProgressOptions,
  ctx: InvocationContext,
  next: Next,
): Promise<unknown> {
  if (servesRemote(ctx)) return next();
  const { progress = `Running ${ctx.command.fullName}` } = messagesOf(options, ctx);
  const result = await during(progress, options, ctx, next);
  const { success, error } = messagesOf(options, ctx);
  if (ctx.signal.aborted) end(ctx, 'fail', null);
  else if (ctx.exitCode !== 0) end(ctx, 'fail', typeof error === 'function' ? undefined : error);
  else end(ctx, 'succeed', typeof success === 'function' ? success(result) : success);
  return result;
}
