import type { ActionContext } from '@polyverb/contracts';
import { shownAs, stringifyJson } from '@polyverb/lib-text';
import type { Routine } from '../definition/routine.ts';
import { planOf } from '../engine/plan.ts';
import { execute, type Finished, prepare } from '../engine/run.ts';
import { type Call, lendsTerminal } from '../engine/script.ts';
import { Session } from '../engine/session.ts';
import type { Failure, RoutinePlan, RoutineSummary } from '../engine/summary.ts';
import { outlivingHangUp } from './hang-up.ts';
import { readable } from './readable.ts';
import { readablePlan } from './readable-plan.ts';
import type { Place } from './setting.ts';
import { warnOf } from './warn.ts';

const asJson = <T extends object>(result: T): T => shownAs(result, stringifyJson(result, 2));

function report(ctx: ActionContext, { message, suggestions = [] }: Failure): void {
  ctx.out.error([message, ...suggestions].join('\n  '));
}

/** Runs a routine as a command's action: the summary is its result, and has its exit code. */
export async function perform(
  routine: Routine,
  given: Call & { readonly dryRun?: boolean },
  place: Place,
): Promise<RoutineSummary | RoutinePlan> {
  const { ctx } = place.setting;
  const typed = ctx.surface === 'cli' || ctx.surface === 'repl';
  const asText = typed && (ctx.runtime.format ?? 'text') === 'text';
  const atTerminal = asText && ctx.runtime.output.isTTY === true;
  const forPerson = atTerminal && routine.kind === 'json';
  const session = new Session({ ...place.setting, keepsLastOutput: forPerson });
  const call = { ...given, outermost: true };
  await prepare(routine, call, session, (name) => `with --var ${name}=VALUE`);
  if (forPerson || (asText && given.dryRun)) warnOf(routine, ctx);
  if (given.dryRun) {
    const plan = planOf(routine, call, session);
    return atTerminal ? shownAs(plan, readablePlan(plan)) : asJson(plan);
  }

  const run = (): Promise<Finished> => execute(routine, call, session);
  const finished = await (typed ? outlivingHangUp(routine, session, run) : run());
  const { summary } = finished;
  const { error, exitCode } = summary;
  ctx.setExitCode(exitCode);
  if (forPerson) {
    await ctx.runtime.output(readable(finished, session));
    if (error) report(ctx, error);
    return shownAs(summary, '');
  }
  // The script has had the terminal, and has said there all that there is to say.
  const spoke = routine.kind === 'bash' && lendsTerminal(session);
  if (ctx.signal.aborted) {
    // A cancelled invocation has no result, and the steps that did run should still be told.
    if (typed && !spoke) ctx.out.json(summary);
  } else if (error && asText && (!spoke || error.code !== 'step_failed')) {
    report(ctx, error);
  }
  return spoke ? shownAs(summary, '') : asJson(summary);
}
