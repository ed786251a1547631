import { PolyverbError, ValidationError, validate } from '@polyverb/contracts';
import type { Base, Definition } from '../definition/definition.ts';
import type { Invocation } from './invocation.ts';
import { collect, isStream, supervise } from './streams.ts';

/** The `execute` phase: each level's `setup` from the root down, the action, and each `cleanup`. */
export function execute(ctx: Invocation, depth = 0): unknown {
  const level = ctx.command.lineage[depth];
  if (!level) return act(ctx);
  if (level.setups.length + level.cleanups.length === 0) return execute(ctx, depth + 1);
  return withHooks(ctx, level, () => execute(ctx, depth + 1));
}

/** After an abort, the author's code gets a grace period. A built-in server keeps its own deadline. */
function patiently(ctx: Invocation, work: () => unknown): unknown {
  const grace = ctx.command.builtin ? Number.POSITIVE_INFINITY : ctx.runtime.gracePeriod;
  return ctx.cancellation.race(work, grace);
}

async function withHooks(
  ctx: Invocation,
  level: Definition,
  inner: () => unknown,
): Promise<unknown> {
  const { args, context } = ctx;
  let failure: { error: unknown } | undefined;
  let result: unknown;
  try {
    for (const setup of level.setups) await patiently(ctx, () => setup({ args, context }));
    result = await inner();
    ctx.cancellation.throwIfAborted();
  } catch (error) {
    failure = { error };
  }
  for (const cleanup of level.cleanups.toReversed()) {
    try {
      await cleanup({ args, context, ...failure });
    } catch (error) {
      // The first failure is the cause of the rest, so it stays the one that is reported.
      if (failure) ctx.warn(ctx.redact(`cleanup failed too: ${Object(error).message ?? error}`));
      else failure = { error };
    }
  }
  if (failure) throw failure.error;
  return result;
}

async function act(ctx: Invocation): Promise<unknown> {
  const { actions } = ctx.command.definition;
  const base =
    (index: number): Base =>
    async (args = ctx.args, context = ctx) =>
      actions[index]?.(args, context, base(index - 1));
  const action = (): unknown => actions.at(-1)?.(ctx.args, ctx, base(actions.length - 2));
  const result = await patiently(ctx, action);
  const check = (value: unknown): unknown => checkResult(ctx, value);
  if (isStream(result)) return patiently(ctx, () => deliver(ctx, result, check));
  return ctx.command.returns ? patiently(ctx, () => check(result)) : result;
}

/** Hands a stream to whoever takes its items. What they give is the result. */
export async function deliver(
  ctx: Invocation,
  result: AsyncIterable<unknown>,
  check: (value: unknown) => unknown = (value) => value,
): Promise<unknown> {
  const items = await supervise(ctx, result, check);
  const whole = (all: AsyncIterable<unknown>): Promise<unknown[]> =>
    collect(all, ctx.runtime.maxStreamBytes);
  const { stream, print } = ctx.options;
  if (stream) return stream(items, whole, (all) => ctx.printStream(all));
  return print ? ctx.printStream(items) : whole(items);
}

function checkResult({ command }: Invocation, result: unknown): unknown {
  if (!command.returns) return result;
  return validate(command.returns, result).catch((error: unknown) => {
    if (!(error instanceof ValidationError)) throw error;
    const problems = error.issues.map((issue) => issue.message).join('; ');
    throw new PolyverbError(`the result does not fit the schema given to .returns(): ${problems}`, {
      code: 'invalid_result',
    });
  });
}
