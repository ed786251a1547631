import {
  type ActionContext,
  cancelled,
  PolyverbError,
  type Question,
  quote,
  servesRemote,
} from '@polyverb/contracts';

/** Gets the answer to one question, from whoever is there to give it. */
export async function ask(ctx: ActionContext, asked: Question): Promise<unknown> {
  if (!ctx.command.service('prompter').canAsk(ctx)) {
    throw new PolyverbError(`cannot ask ${quote(asked.message)}, as this run is not interactive`, {
      code: 'not_interactive',
      exitCode: 2,
      suggestions: servesRemote(ctx) ? [] : ['Run it in a terminal, without --no-interactive.'],
    });
  }
  const signal = asked.signal ? AbortSignal.any([ctx.signal, asked.signal]) : ctx.signal;
  const question = { ...asked, signal };
  const { runtime } = ctx;
  const put = async (): Promise<unknown> => {
    if (signal.aborted) throw cancelled(signal.reason);
    if (runtime.prompt) return runtime.prompt(question);
    return process.stdin.isTTY
      ? (await import('./terminal.ts')).askAtTerminal(question, runtime)
      : (await import('./lines.ts')).askByLines(question, runtime);
  };
  const onTerminal = !runtime.prompt || (runtime.error.isTTY && !runtime.progress);
  const terminal = onTerminal ? await ctx.command.services.terminal?.open() : undefined;
  return terminal ? terminal.hold(put, { signal }) : put();
}
