import {
  type ActionContext,
  cancelled,
  PolyverbError,
  type Question,
  quote,
  servesRemote,
  type TerminalTurn,
} from '@polyverb/contracts';
import { inCI } from '@polyverb/lib-text';

/** What the person at the command line can do to be asked. */
function curesFor(ctx: ActionContext): string[] {
  const { runtime, surface } = ctx;
  if (servesRemote(ctx)) return [];
  if (Object(ctx).builtinOptions?.interactive === false)
    return ['Run it without --no-interactive.'];
  if (surface === 'repl') return ['Run it in a terminal, outside the REPL.'];
  if (runtime.interactive === false) return [];
  const cure = inCI(runtime)
    ? 'Nothing is asked where CI is set. Unset it'
    : 'Run it in a terminal';
  const offered = ctx.command.options.some(
    ({ owner, long }) => owner === 'builtin' && long === 'interactive',
  );
  return [offered ? `${cure}, or add --interactive to answer on stdin.` : `${cure}.`];
}

/** Gets the answer to one question, from whoever is there to give it. */
export async function ask(ctx: ActionContext, asked: Question): Promise<unknown> {
  if (!ctx.command.service('prompter').canAsk(ctx)) {
    throw new PolyverbError(`cannot ask ${quote(asked.message)}, as this run is not interactive`, {
      code: 'not_interactive',
      exitCode: 2,
      suggestions: curesFor(ctx),
    });
  }
  const signal = asked.signal ? AbortSignal.any([ctx.signal, asked.signal]) : ctx.signal;
  const question = { ...asked, signal };
  const { runtime } = ctx;
  const put = async (turn?: TerminalTurn): Promise<unknown> => {
    if (signal.aborted) throw cancelled(signal.reason);
    if (runtime.prompt) return runtime.prompt(question);
    if (!turn || !process.stdin.isTTY)
      return (await import('./lines.ts')).askByLines(question, runtime);
    return process.stderr.isTTY && runtime.env.TERM !== 'dumb'
      ? (await import('./terminal.ts')).askAtTerminal(question, runtime, turn)
      : (await import('./plain.ts')).askPlainly(question, runtime, turn);
  };
  const onTerminal = !runtime.prompt || (runtime.error.isTTY && !runtime.progress);
  const terminal = onTerminal ? await ctx.command.services.terminal?.open() : undefined;
  return terminal ? terminal.hold(put, { signal }) : put();
}
