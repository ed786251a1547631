import { AsyncLocalStorage } from 'node:async_hooks';
import { ActionError, type Redaction, ValidationError } from '@polyverb/contracts';
import type { Routine, Script, Workflow } from '../definition/routine.ts';
import { parsesOutput, stepsOf } from '../definition/steps.ts';
import type { Step } from '../definition/types.ts';
import { varIssues } from '../definition/vars.ts';
import { failureOf, maskedFailure, type Output, type StepRecord, thrownOutput } from './outcome.ts';
import { Preflight } from './preflight.ts';
import { type Call, runScript } from './script.ts';
import { type Need, needsOf, partsOf, shownVars } from './secrets.ts';
import type { Session } from './session.ts';
import { headingOf, type RoutineSummary, type StepSummary } from './summary.ts';
import { outermost } from './surroundings.ts';
import { WorkflowRun } from './workflow-run.ts';

type Ending = Output & Pick<RoutineSummary, 'vars' | 'steps'>;

/** A run that is over. */
export interface Finished {
  readonly summary: RoutineSummary;
  /** The last output of the step that failed it, where the setting keeps that. */
  readonly printed?: string;
}

const STDERR_KEPT = 4000;

/** The runs that led here through `command` steps, where no check of the files can see a cycle. */
const callers = new AsyncLocalStorage<readonly Routine[]>();

/** Checks a routine and its vars, and gives the secrets that it needs. `spell` shows how to give a var. */
export async function checkCall(
  routine: Routine,
  call: Call,
  session: Session,
  spell: (name: string) => string,
): Promise<Need[]> {
  const trail = callers.getStore() ?? [];
  const path = routine.location?.path;
  if (path && trail.some(({ location }) => location?.path === path)) {
    const cycle = [...trail, routine].map(({ name }) => name).join(' → ');
    throw new ActionError(`the routines make a cycle: ${cycle}`, {
      code: 'invalid_routine',
      exitCode: 2,
    });
  }
  const preflight = new Preflight(session);
  await preflight.check(routine);
  const given = Object.keys(call.vars).filter((name) => call.vars[name] !== undefined);
  const issues = varIssues(routine.name, routine.inputs, given, spell);
  if (issues.length > 0) throw new ValidationError(issues);
  return [...needsOf(routine.inputs, given), ...preflight.needs];
}

/** Checks all that can be known before the first step, and reads the secrets. */
export async function prepare(...given: Parameters<typeof checkCall>): Promise<void> {
  const [routine, , { ctx, secrets, redactor }] = given;
  await secrets.gather(ctx, routine.name, await checkCall(...given));
  redactor.add([secrets.values, Array.from(secrets.values.values(), partsOf)]);
}

/** A step shows its `json` or else its `stdout`, and both where the JSON alone would lose text. */
function stepSummary(step: Step, record: StepRecord, redactor: Redaction): StepSummary {
  const { id, type, status, exitCode, durationMs, json, value, stdout, stderr, error } = record;
  const parsed = json !== undefined && parsesOutput(step);
  const silent = stdout === '' && (json !== undefined || value !== undefined);
  return {
    id,
    type,
    status,
    exitCode,
    durationMs,
    ...(json !== undefined && { json: redactor.data(json) }),
    ...(value !== undefined && { value: redactor.data(value) }),
    ...(!parsed && !silent && status !== 'skipped' && { stdout: redactor.text(stdout) }),
    // A remote caller never sees the stream, and needs the reason.
    ...(status === 'failed' && stderr && { stderr: redactor.text(stderr).slice(-STDERR_KEPT) }),
    ...maskedFailure(error, redactor),
  };
}

async function workflowEnding(routine: Workflow, call: Call, session: Session): Promise<Ending> {
  const run = new WorkflowRun(routine, call, session);
  const { ctx, background, redactor } = session;
  const signal = AbortSignal.any([ctx.signal, background.failed]);
  const output = await run
    .run({ ...outermost(session), name: '', signal })
    .finally(() => background.end());
  const steps = [...stepsOf(routine.definition)].flatMap(([step]) => {
    const record = run.records.get(step.id);
    return record ? stepSummary(step, record, redactor) : [];
  });
  return { ...output, vars: shownVars(routine.inputs, run.vars), steps };
}

async function scriptEnding(script: Script, call: Call, session: Session): Promise<Ending> {
  const task = { ...outermost(session), session, label: '', signal: session.ctx.signal };
  const output = await runScript(script, call, task).catch(thrownOutput);
  return { ...output, ...failureOf('the script', output), vars: { ...call.vars }, steps: [] };
}

/** Runs a routine that has been prepared. Whatever happens to a step, it gives a summary. */
export async function execute(routine: Routine, call: Call, session: Session): Promise<Finished> {
  const { redactor, scratch } = session;
  const started = performance.now();
  const ending = callers.run([...(callers.getStore() ?? []), routine], () =>
    routine.kind === 'bash'
      ? scriptEnding(routine, call, session)
      : workflowEnding(routine, call, session),
  );
  const { exitCode, vars, steps, json, stdout, stderr, error, printed } = await ending.finally(() =>
    scratch.remove(),
  );
  const summary: RoutineSummary = {
    ...headingOf(routine),
    status: error ? 'failed' : 'success',
    exitCode,
    durationMs: Math.round(performance.now() - started),
    vars: redactor.data(vars) as typeof vars,
    steps,
    result: redactor.data(json ?? null),
    ...(stdout !== undefined && {
      stdout: redactor.text(stdout),
      stderr: redactor.text(stderr ?? ''),
    }),
    ...maskedFailure(error, redactor),
  };
  return { summary, printed: printed && redactor.text(printed) };
}
