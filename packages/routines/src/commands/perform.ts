import type { ActionContext } from '@polyverb/contracts';
import { shownAs, stringifyJson } from '@polyverb/lib-text';
import type { Routine } from '../definition/routine.ts';
import { Halt } from '../engine/journal.ts';
import { planOf } from '../engine/plan.ts';
import { execute, type Finished, prepare } from '../engine/run.ts';
import { type Call, lendsTerminal } from '../engine/script.ts';
import { Session, type Setting } from '../engine/session.ts';
import type { Failure, RoutinePlan, RoutineSummary } from '../engine/summary.ts';
import { JobJournal } from '../jobs/journal.ts';
import { restore, type Snapshot, spellVar } from '../jobs/snapshot.ts';
import { outlivingHangUp } from './hang-up.ts';
import { readable } from './readable.ts';
import { readablePlan } from './readable-plan.ts';
import { warnOf } from './warn.ts';

const asJson = <T extends object>(result: T): T => shownAs(result, stringifyJson(result, 2));

function report(ctx: ActionContext, { message, suggestions = [] }: Failure): void {
  ctx.out.error([message, ...suggestions].join('\n  '));
}

/** Runs a routine as a command's action: the summary is its result, and has its exit code. */
export async function perform(
  routine: Routine,
  given: Call & { readonly dryRun?: boolean },
  setting: Setting,
): Promise<RoutineSummary | RoutinePlan> {
  const { ctx } = setting;
  const typed = ctx.surface === 'cli' || ctx.surface === 'repl';
  const asText = typed && (ctx.runtime.format ?? 'text') === 'text';
  const atTerminal = asText && ctx.runtime.output.isTTY === true;
  const forPerson = atTerminal && routine.kind === 'json';
  const journal = JobJournal.of(ctx);
  // Who waits for a job may be at a terminal.
  const job = ctx.surface === 'job' && routine.kind === 'json' ? ctx.job : undefined;
  const keepsLastOutput = forPerson || job !== undefined;
  const session = new Session({ ...setting, journal: journal?.record, keepsLastOutput });
  const call = { ...given, outermost: true };
  await prepare(routine, call, session, spellVar);
  if (forPerson || (asText && given.dryRun)) warnOf(routine, ctx);
  if (given.dryRun) {
    const plan = planOf(routine, call, session);
    return atTerminal ? shownAs(plan, readablePlan(plan)) : asJson(plan);
  }

  const run = (): Promise<Finished> =>
    execute(routine, call, session).catch((thrown) => {
      throw thrown instanceof Halt ? thrown.cause : thrown;
    });
  const finished = await (typed ? outlivingHangUp(routine, session, run) : run());
  journal?.close();
  const { summary } = finished;
  const { error, exitCode } = summary;
  ctx.setExitCode(exitCode);
  if (forPerson) {
    await ctx.runtime.output(readable(finished, session));
    if (error) report(ctx, error);
    return shownAs(summary, '');
  }
  job?.summarize(readable(finished, session));
  // The script has had the terminal, and has said there all that there is to say.
  const spoke = routine.kind === 'bash' && lendsTerminal(session);
  if (ctx.signal.aborted) {
    // A cancelled invocation has no result, and the steps that did run should still be told.
    if (typed && !spoke) ctx.out.json(summary);
  } else if (
    error &&
    (asText || ctx.surface === 'job') &&
    (!spoke || error.code !== 'step_failed')
  ) {
    report(ctx, error);
  }
  return spoke ? shownAs(summary, '') : asJson(summary);
}

/** Runs the routine that a job has kept. `given` has the values of its secret vars, if any. */
export async function resume(
  snapshot: Snapshot,
  setting: Setting,
  given: Readonly<Record<string, unknown>> = {},
): Promise<RoutineSummary | RoutinePlan> {
  const { routine, setting: kept } = await restore(snapshot, setting);
  const secrets = Object.entries(given).filter(([name]) => routine.inputs.named.get(name)?.secret);
  const vars = { ...snapshot.call.vars, ...Object.fromEntries(secrets) };
  return perform(routine, { ...snapshot.call, vars }, kept);
}
