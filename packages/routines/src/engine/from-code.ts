import type { ActionContext, AnyProgram, Program, Runtime } from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { toJson } from '@polyverb/lib-text';
import { workflowOf } from '../definition/routine.ts';
import type { RunRoutineOptions } from '../run-routine.ts';
import { catalogOf, projectFinder } from '../store/locate.ts';
import type { Journal } from './journal.ts';
import { planOf } from './plan.ts';
import { execute, prepare } from './run.ts';
import { Session } from './session.ts';
import type { RoutinePlan, RoutineSummary } from './summary.ts';
import { withoutProgram } from './without-program.ts';

const CARRIER = '~routine';

/**
 * Tools are prepared within an invocation, so the run becomes one: that of a built-in command, which
 * has the program's services and none of its interceptors or globals.
 */
async function withinInvocation<T>(
  program: Program,
  options: { readonly signal?: AbortSignal; readonly runtime: Partial<Runtime> },
  work: (ctx: ActionContext) => Promise<T>,
): Promise<T> {
  let done: Promise<T> | undefined;
  const action = (_args: unknown, ctx: ActionContext): Promise<T> => {
    done = work(ctx);
    return done;
  };
  const outcome = await program
    .feature({
      id: CARRIER,
      commands: [{ name: CARRIER, description: '', build: (command) => command.action(action) }],
    })
    .invoke(CARRIER, {}, options);
  // After an abort the outcome is only that, and the work still has its summary to give.
  if (!done && !outcome.ok) throw outcome.error;
  return done as Promise<T>;
}

/** What `runRoutine` does. */
export async function runFromCode(
  definition: unknown,
  options: RunRoutineOptions & { readonly dryRun?: boolean },
  journal?: Journal,
): Promise<RoutineSummary | RoutinePlan> {
  const { context, signal, cwd, env, stderr, maxBytes, maxDepth, maxOutputBytes } = options;
  const program = options.program as AnyProgram | undefined;
  const nowhere = (): undefined => undefined;
  const value = toJson(definition);
  const routine = workflowOf({ file: 'runRoutine', value, position: nowhere, written: nowhere });
  const call = { vars: toJson(options.vars ?? {}) as Record<string, unknown> };

  const given = { ...(cwd && { cwd }), ...(env && { env }), ...(stderr && { error: stderr }) };
  const root = await program?.find('');
  const error = (text: string): unknown => process.stderr.write(text);
  const own = root?.services.host ? {} : { cwd: process.cwd(), env: process.env, error };
  const runtime = { ...own, ...root?.runtime, ...given };

  const work = async (ctx: ActionContext): Promise<RoutineSummary | RoutinePlan> => {
    const session = new Session({
      ctx,
      program,
      invokeOptions: { ...(context !== undefined && { context }), runtime: given },
      catalog: () => catalogOf(storesOf(ctx.runtime)),
      project: projectFinder(ctx.runtime),
      journal,
      limits: { maxBytes, maxDepth, maxOutputBytes },
    });
    await prepare(routine, call, session, () => 'in the option "vars"');
    if (options.dryRun) return planOf(routine, call, session);
    return (await execute(routine, call, session)).summary;
  };
  return program
    ? withinInvocation(program as Program, { signal, runtime }, work)
    : withoutProgram({ signal, runtime }, work);
}
