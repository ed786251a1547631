import { AsyncLocalStorage } from 'node:async_hooks';
import { ActionError, type Redaction, ValidationError } from '@polyverb/contracts';
import type { Routine, Script, Workflow } from '../definition/routine.ts';
import { allSteps } from '../definition/steps.ts';
import type { Step } from '../definition/types.ts';
import { varIssues } from '../definition/vars.ts';
import { failureOf, type Output, type StepRecord, thrownOutput } from './outcome.ts';
import { Preflight } from './preflight.ts';
import { type Call, runScript } from './script.ts';
import type { Session } from './session.ts';
import { type Failure, headingOf, type RoutineSummary, type StepSummary } from './summary.ts';
import { WorkflowRun } from './workflow-run.ts';

type Ending = Output & Pick<RoutineSummary, 'vars' | 'steps'>;

const STDERR_KEPT = 4000;

/** The runs that led here through `command` steps, where no check of the files can see a cycle. */
const callers = new AsyncLocalStorage<readonly Routine[]>();

/** Checks all that can be known before the first step. `spell` shows how the caller gives a var. */
export async function prepare(
  routine: Routine,
  call: Call,
  session: Session,
  spell: (name: string) => string,
): Promise<void> {
  const trail = callers.getStore() ?? [];
  const path = routine.location?.path;
  if (path && trail.some(({ location }) => location?.path === path)) {
    const cycle = [...trail, routine].map(({ name }) => name).join(' → ');
    throw new ActionError(`the routines make a cycle: ${cycle}`, {
      code: 'invalid_routine',
      exitCode: 2,
    });
  }
  await new Preflight(session).check(routine);
  const given = Object.keys(call.vars).filter((name) => call.vars[name] !== undefined);
  const issues = varIssues(routine.name, routine.inputs, given, spell);
  if (issues.length > 0) throw new ValidationError(issues);
}

function maskedFailure(error: Failure | undefined, redactor: Redaction): { error?: Failure } {
  if (!error) return {};
  const suggestions = error.suggestions?.map((one) => redactor.text(one));
  const message = redactor.text(error.message);
  return { error: { code: error.code, message, ...(suggestions && { suggestions }) } };
}

/** A step shows its `json` or else its `stdout`, and both where the JSON alone would lose text. */
function stepSummary(step: Step, record: StepRecord, redactor: Redaction): StepSummary {
  const { id, type, status, exitCode, durationMs, json, value, stdout, stderr, error } = record;
  const parsed = json !== undefined && 'capture' in step && step.capture === 'json';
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
  const output = await run.run(session.ctx.signal);
  const steps = [...allSteps(routine.definition.steps)].flatMap(([step]) => {
    const record = run.steps.get(step.id);
    return record ? stepSummary(step, record, session.redactor) : [];
  });
  return { ...output, vars: Object.fromEntries(run.vars), steps };
}

async function scriptEnding(script: Script, call: Call, session: Session): Promise<Ending> {
  const output = await runScript(script, call, session, session.ctx.signal).catch(thrownOutput);
  return { ...output, ...failureOf('the script', output), vars: { ...call.vars }, steps: [] };
}

/** Runs a routine that has been prepared. Whatever happens to a step, it gives a summary. */
export async function execute(
  routine: Routine,
  call: Call,
  session: Session,
): Promise<RoutineSummary> {
  const { redactor, scratch } = session;
  const started = performance.now();
  const ending = callers.run([...(callers.getStore() ?? []), routine], () =>
    routine.kind === 'bash'
      ? scriptEnding(routine, call, session)
      : workflowEnding(routine, call, session),
  );
  const { exitCode, vars, steps, json, stdout, stderr, error } = await ending.finally(() =>
    scratch.remove(),
  );
  return {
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
}
