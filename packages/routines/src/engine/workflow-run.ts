import { quote } from '@polyverb/contracts';
import type { Routine, Workflow } from '../definition/routine.ts';
import { allSteps } from '../definition/steps.ts';
import type { RoutineStep, SetStep, Step } from '../definition/types.ts';
import { startingVars } from '../definition/vars.ts';
import { holds, parseCondition, referencesOf } from '../templates/condition.ts';
import { type Lookup, lookupIn, render, renderEach, type Scope } from '../templates/render.ts';
import { TemplateError } from '../templates/template.ts';
import { kindOf, textOf } from '../templates/values.ts';
import { attempt } from './attempts.ts';
import { commandStep } from './command-step.ts';
import { failureOf, mainValue, type Output, type StepRecord, thrownOutput } from './outcome.ts';
import { parallelStep } from './parallel.ts';
import { type StepLine, showStep } from './progress.ts';
import { type Call, runScript } from './script.ts';
import type { Session } from './session.ts';
import { spawnStep } from './spawn-step.ts';

const readsItem = ({ if: test }: Step): boolean =>
  typeof test === 'string' &&
  referencesOf(parseCondition(test)).some(
    ({ keys: [root] }) => root === 'item' || root === 'index',
  );

function recordOf(
  { id, type }: Step,
  status: StepRecord['status'],
  output: Output,
  durationMs = 0,
): StepRecord {
  const { exitCode, ...rest } = output;
  return { id, type, status, exitCode, durationMs, stdout: '', stderr: '', ...rest };
}

/** One run of a routine of steps. */
export class WorkflowRun {
  readonly vars: Map<string, unknown>;
  readonly steps: Map<string, StepRecord> = new Map();
  readonly #routine: Workflow;
  readonly #session: Session;
  /** What the ids of its steps follow on the terminal. Empty for the outermost routine. */
  readonly #prefix: string;

  constructor(routine: Workflow, call: Call, session: Session, prefix = '') {
    this.vars = startingVars(routine.inputs, call.vars);
    this.#routine = routine;
    this.#session = session;
    this.#prefix = prefix;
  }

  /** Runs the steps until one fails. The output's `json` is the routine's result. */
  async run(signal: AbortSignal): Promise<Output> {
    const { steps, result = null } = this.#routine.definition;
    const { ctx } = this.#session;
    const scope = { vars: this.vars, steps: this.steps };
    for (const [index, step] of steps.entries()) {
      if (signal.aborted) break;
      if (ctx.remote && !this.#prefix) {
        ctx.progress.update({ message: step.id, progress: index, total: steps.length });
      }
      const record = await this.#step(step, scope, signal);
      if (record.status === 'failed' && !step.continueOnError) {
        return failureOf(`step ${quote(step.id)}`, record);
      }
    }
    if (signal.aborted) return thrownOutput(signal.reason);
    try {
      return { exitCode: 0, json: render(result, lookupIn(scope)) };
    } catch (error) {
      return failureOf('the result', thrownOutput(error));
    }
  }

  async #step(step: Step, scope: Scope, signal: AbortSignal): Promise<StepRecord> {
    const started = performance.now();
    let line: StepLine | undefined;
    let output: Output | undefined;
    this.#skipInner(step);
    try {
      const perItem = step.forEach !== undefined && readsItem(step);
      if (perItem || this.#applies(step, scope)) {
        line = showStep(this.#session, step, this.#prefix + step.id);
        output = await (step.forEach === undefined
          ? this.#once(step, scope, signal, line)
          : this.#loop(step, scope, signal, line, perItem));
      }
    } catch (error) {
      output = thrownOutput(error);
    }
    const failure = signal.aborted ? 'cancelled' : 'failed';
    const status = output ? (output.error ? failure : 'success') : 'skipped';
    const durationMs = Math.round(performance.now() - started);
    const record = recordOf(step, status, output ?? { exitCode: 0 }, durationMs);
    this.steps.set(step.id, record);
    line?.end(record);
    return record;
  }

  /** The steps of a `parallel` count as skipped until they have run. */
  #skipInner(step: Step): void {
    for (const [inner] of allSteps(step.type === 'parallel' ? step.steps : [])) {
      this.steps.set(inner.id, recordOf(inner, 'skipped', { exitCode: 0 }));
    }
  }

  /** In an `if`, an optional var that has no value is empty, so that it can be tested for. */
  #applies({ if: test = true }: Step, scope: Scope): boolean {
    if (typeof test === 'boolean') return test;
    const lookup = lookupIn(scope);
    return holds(parseCondition(test), (reference) => {
      const [root, name] = reference.keys;
      return root === 'vars' && name !== undefined && !this.vars.has(name) ? '' : lookup(reference);
    });
  }

  async #loop(
    step: Step,
    scope: Scope,
    signal: AbortSignal,
    line: StepLine,
    filtered: boolean,
  ): Promise<Output> {
    const items = render(step.forEach, lookupIn(scope));
    if (!Array.isArray(items)) {
      throw new TemplateError(`"forEach" must give a list (got ${kindOf(items)})`);
    }
    const outputs: Output[] = [];
    let failure: Output | undefined;
    for (const [index, item] of items.entries()) {
      if (signal.aborted) failure = thrownOutput(signal.reason);
      if (failure && (signal.aborted || !step.continueOnError)) break;
      const inner = { ...scope, item, index };
      if (filtered && !this.#applies(step, inner)) continue;
      line.note(`${index + 1} of ${items.length}`);
      const output = await this.#once(step, inner, signal, line);
      outputs.push(output);
      if (output.error) failure ??= failureOf(`item ${index}`, output);
    }
    return {
      exitCode: 0,
      stdout: outputs.map(({ stdout }) => stdout).join(''),
      stderr: outputs.map(({ stderr }) => stderr).join(''),
      json: outputs.map(mainValue),
      ...(step.type === 'set' && { value: outputs.at(-1)?.value ?? {} }),
      ...failure,
    };
  }

  #once(step: Step, scope: Scope, signal: AbortSignal, line: StepLine): Promise<Output> {
    const onRetry = (next: number, all: number): void => line.note(`attempt ${next} of ${all}`);
    return attempt(step, signal, (own) => this.#perform(step, scope, own), onRetry);
  }

  async #perform(step: Step, scope: Scope, signal: AbortSignal): Promise<Output> {
    const lookup = lookupIn(scope);
    switch (step.type) {
      case 'set':
        return this.#set(step, lookup);
      case 'command':
        return commandStep(step, lookup, this.#session, signal);
      case 'routine':
        return this.#call(step, lookup, signal);
      case 'parallel':
        this.#skipInner(step);
        return parallelStep(step, signal, (inner, own) => this.#step(inner, scope, own));
      default:
        return spawnStep(step, lookup, this.#session, signal);
    }
  }

  #set(step: SetStep, lookup: Lookup): Output {
    const value = renderEach(step.vars, lookup);
    for (const [name, one] of Object.entries(value)) this.vars.set(name, one);
    return { exitCode: 0, value };
  }

  #call(step: RoutineStep, lookup: Lookup, signal: AbortSignal): Promise<Output> {
    const session = this.#session;
    const routine = session.called.get(step.routine) as Routine;
    const args = step.args?.map((word) => textOf(render(word, lookup)));
    const call = { vars: renderEach(step.vars ?? {}, lookup), args };
    if (routine.kind === 'bash') return runScript(routine, call, session, signal);
    return new WorkflowRun(routine, call, session, `${this.#prefix}${step.id} › `).run(signal);
  }
}
