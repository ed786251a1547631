import { quote } from '@polyverb/contracts';
import type { Routine, Workflow } from '../definition/routine.ts';
import { allSteps } from '../definition/steps.ts';
import type { RoutineStep } from '../definition/types.ts';
import { lookupIn, render, renderEach, renderText } from '../templates/render.ts';
import {
  failureOf,
  type Output,
  recordOf,
  SKIPPED,
  type StepRecord,
  thrownOutput,
} from './outcome.ts';
import { noteFinally } from './progress.ts';
import { maskVars, scopeOf } from './scope.ts';
import { type Call, runScript } from './script.ts';
import type { Session } from './session.ts';
import { type Frame, type Owner, type Position, StepRunner } from './step-runner.ts';
import { inside, type Task } from './surroundings.ts';

/** One run of a routine of steps. */
export class WorkflowRun implements Owner {
  readonly vars: Map<string, unknown>;
  /** Of the steps that the run came to. */
  readonly records: Map<string, StepRecord> = new Map();
  readonly session: Session;
  readonly prefix: string;
  readonly #routine: Workflow;

  constructor(routine: Workflow, call: Call, session: Session, prefix = '') {
    this.vars = session.secrets.startingVars(routine.inputs, call.vars);
    this.session = session;
    this.prefix = prefix;
    this.#routine = routine;
    maskVars(routine, this.vars, session);
  }

  /** Runs the steps until one fails, and then `finally`. The output's `json` is the result. */
  async run(position: Position): Promise<Output> {
    this.#nameSecrets(position.name, this.vars);
    let frame: Frame;
    try {
      frame = this.#frameAt(position);
    } catch (error) {
      return failureOf('the routine\'s "env" or "cwd"', thrownOutput(error));
    }
    const output = (await this.#steps(frame)) ?? this.#result(frame);
    if (!this.prefix) this.session.background.release();
    const spoiled = await this.#finally(frame, output);
    return output.error ? output : (spoiled ?? output);
  }

  mask(vars: object): void {
    maskVars(this.#routine, Object.entries(vars), this.session);
  }

  /** A replay comes by the same place, and so gives a job the secret again before a step needs it. */
  #nameSecrets(place: string, vars: Iterable<readonly [string, unknown]>): void {
    const { job, surface } = this.session.ctx;
    for (const [name, value] of surface === 'job' ? vars : []) {
      const secret = this.#routine.inputs.named.get(name)?.secret && typeof value === 'string';
      if (secret) job?.nameSecret(`${place}/vars.${name}`, value);
    }
  }

  assign(vars: object, place: string): void {
    this.mask(vars);
    this.#nameSecrets(place, Object.entries(vars));
    for (const [name, value] of Object.entries(vars)) this.vars.set(name, value);
  }

  call(step: RoutineStep, task: Task, position: Position): Promise<Output> {
    const { session, lookup, label } = task;
    const routine = session.called.get(step.routine) as Routine;
    const args = step.args?.map((word) => renderText(word, lookup));
    const call = { vars: renderEach(step.vars ?? {}, lookup), args };
    if (routine.kind === 'bash') return runScript(routine, call, task);
    return new WorkflowRun(routine, call, session, `${label} › `).run(position);
  }

  #frameAt(position: Position): Frame {
    const { session } = this;
    const own = { vars: this.vars, steps: this.records };
    const lookup = lookupIn(scopeOf(own, position.env, session));
    const around = inside(this.#routine.definition, position, lookup, session);
    return { ...position, ...around, scope: scopeOf(own, around.env, session) };
  }

  /** Gives the failure that stopped the steps, if one did. */
  async #steps(frame: Frame): Promise<Output | undefined> {
    const { steps } = this.#routine.definition;
    const { ctx, background } = this.session;
    const { signal } = frame;
    for (const [index, step] of steps.entries()) {
      if (signal.aborted) break;
      if ((ctx.remote || ctx.job) && !this.prefix) {
        ctx.progress.update({ message: step.id, progress: index, total: steps.length });
      }
      const output = await new StepRunner(step, this).run(frame);
      if (output.status === 'failed' && !step.continueOnError) {
        return failureOf(`step ${quote(step.id)}`, output);
      }
    }
    if (ctx.job && !this.prefix && !signal.aborted) {
      ctx.progress.update({ progress: steps.length, total: steps.length });
    }
    return signal.aborted ? (background.failure ?? thrownOutput(signal.reason)) : undefined;
  }

  #result({ scope }: Frame): Output {
    try {
      return {
        exitCode: 0,
        json: render(this.#routine.definition.result ?? null, lookupIn(scope)),
      };
    } catch (error) {
      return failureOf('the result', thrownOutput(error));
    }
  }

  /** Runs every step of `finally`, out of reach of any abort, and gives the first failure. */
  async #finally(frame: Frame, { exitCode, error }: Output): Promise<Output | undefined> {
    const { steps, finally: last = [] } = this.#routine.definition;
    if (last.length === 0) return undefined;
    const unreached = [...allSteps(steps)].flatMap(([step]) =>
      this.records.has(step.id) ? [] : step,
    );
    for (const step of unreached) this.records.set(step.id, recordOf(step, SKIPPED));
    const status = error ? 'failed' : 'success';
    const run = { status, exitCode, error: this.session.redactor.text(error?.message ?? '') };
    const { signal } = new AbortController();
    const own = { ...frame, scope: { ...frame.scope, run }, cleanup: true, signal };

    const stopNoting = noteFinally(this.session);
    let failure: Output | undefined;
    try {
      for (const step of last) {
        const output = await new StepRunner(step, this).run(own);
        if (output.error && !step.continueOnError) {
          failure ??= failureOf(`step ${quote(step.id)}`, output);
        }
      }
    } finally {
      stopNoting();
    }
    for (const { id } of unreached) this.records.delete(id);
    return failure;
  }
}
