import { shownAs, stringifyJson } from '@polyverb/lib-text';
import type { Routine } from '../definition/routine.ts';
import { planOf } from '../engine/plan.ts';
import { execute, prepare } from '../engine/run.ts';
import { type Call, lendsTerminal } from '../engine/script.ts';
import { Session } from '../engine/session.ts';
import type { RoutinePlan, RoutineSummary } from '../engine/summary.ts';
import type { Place } from './setting.ts';

const asJson = <T extends object>(result: T): T => shownAs(result, stringifyJson(result, 2));

/** Runs a routine as a command's action: the summary is its result, and has its exit code. */
export async function perform(
  routine: Routine,
  given: Call & { readonly dryRun?: boolean },
  place: Place,
): Promise<RoutineSummary | RoutinePlan> {
  const session = new Session(place.setting);
  const { ctx } = session;
  const call = { ...given, outermost: true };
  await prepare(routine, call, session, (name) => `with --var ${name}=VALUE`);
  if (given.dryRun) return asJson(planOf(routine, call));

  const summary = await execute(routine, call, session);
  const { error, exitCode } = summary;
  ctx.setExitCode(exitCode);
  // The script has had the terminal, and has said there all that there is to say.
  const spoke = routine.kind === 'bash' && lendsTerminal(session);
  const typed = ctx.surface === 'cli' || ctx.surface === 'repl';
  if (ctx.signal.aborted) {
    // A cancelled invocation has no result, and the steps that did run should still be told.
    if (typed && !spoke) ctx.out.json(summary);
  } else if (error && typed && (ctx.runtime.format ?? 'text') === 'text') {
    const advice = (error.suggestions ?? []).map((one) => `\n  ${one}`).join('');
    if (!spoke || error.code !== 'step_failed') ctx.out.error(error.message + advice);
  }
  return spoke ? shownAs(summary, '') : asJson(summary);
}
