import { quote } from '@polyverb/contracts';
import { milliseconds } from '../definition/duration.ts';
import { allSteps } from '../definition/steps.ts';
import type { RoutineStep, Step } from '../definition/types.ts';
import { holds, parseCondition, referencesOf } from '../templates/condition.ts';
import { lenientLookupIn, lookupIn, render, renderEach, type Scope } from '../templates/render.ts';
import { TemplateError } from '../templates/template-error.ts';
import { kindOf } from '../templates/values.ts';
import { attempt } from './attempts.ts';
import { commandStep } from './command-step.ts';
import { attemptName, itemName, stepName } from './journal.ts';
import { loop } from './loop.ts';
import {
  failureOf,
  type Output,
  recordOf,
  SKIPPED,
  type StepOutput,
  type StepRecord,
  thrownOutput,
} from './outcome.ts';
import { parallelStep } from './parallel.ts';
import { StepLine } from './progress.ts';
import type { Session } from './session.ts';
import { backgroundStep, spawnStep } from './spawn-step.ts';
import type { Surroundings, Task } from './surroundings.ts';
import { approvalStep, sleepStep } from './waiting.ts';

/** Where in a run something stands. */
export interface Position extends Surroundings {
  /** The name of the unit around it. Empty at the top. */
  readonly name: string;
  /** Whether it is inside a `finally`. */
  readonly cleanup?: boolean;
  readonly signal: AbortSignal;
}

/** A position inside a routine. */
export interface Frame extends Position {
  readonly scope: Scope;
}

/** What steps need of the routine that they are in. */
export interface Owner {
  readonly session: Session;
  /** What the ids of its steps follow in messages. Empty for the outermost routine. */
  readonly prefix: string;
  readonly records: Map<string, StepRecord>;
  /** Has those of the values masked that are for secret vars. */
  mask(vars: object): void;
  /** `place` is the name of the unit that does it. */
  assign(vars: object, place: string): void;
  call(step: RoutineStep, task: Task, position: Position): Promise<Output>;
}

const readsItem = ({ if: test, forEach }: Step): boolean =>
  forEach !== undefined &&
  typeof test === 'string' &&
  referencesOf(parseCondition(test)).some(
    ({ keys: [root] }) => root === 'item' || root === 'index',
  );

const applies = ({ if: test = true }: Step, scope: Scope): boolean =>
  typeof test === 'boolean' ? test : holds(parseCondition(test), lenientLookupIn(scope));

/** Runs one step: its `if`, its items and its attempts. It leaves a record with its owner. */
export class StepRunner {
  readonly #step: Step;
  readonly #owner: Owner;
  readonly #label: string;
  readonly #line: StepLine;
  readonly #started = performance.now();

  constructor(step: Step, owner: Owner) {
    this.#step = step;
    this.#owner = owner;
    this.#label = owner.prefix + step.id;
    this.#line = new StepLine(owner.session, step, this.#label);
  }

  async run(outer: Frame): Promise<StepOutput> {
    const step = this.#step;
    const grace = milliseconds(step.gracePeriod) ?? outer.grace;
    const frame = { ...outer, grace, name: stepName(outer.name, step.id) };
    this.#skipInner();
    const output = await this.#ifWanted(frame).catch(thrownOutput);
    if (!output) return this.#conclude(SKIPPED);
    const failure = frame.signal.aborted ? 'cancelled' : 'failed';
    return this.#conclude({ ...output, status: output.error ? failure : 'success' });
  }

  #conclude(output: StepOutput): StepOutput {
    const record = recordOf(this.#step, output, Math.round(performance.now() - this.#started));
    this.#owner.records.set(record.id, record);
    this.#line.end(record);
    return output;
  }

  /** The steps of a `parallel` count as skipped until they have run. */
  #skipInner(): void {
    for (const [inner] of allSteps(this.#step.type === 'parallel' ? this.#step.steps : [])) {
      this.#owner.records.set(inner.id, recordOf(inner, SKIPPED));
    }
  }

  async #ifWanted(frame: Frame): Promise<Output | undefined> {
    const step = this.#step;
    if (!readsItem(step) && !applies(step, frame.scope)) return undefined;
    this.#line.start();
    if (step.forEach === undefined) return this.#once(frame);
    return this.#unit(frame, true, () => this.#each(frame));
  }

  /** Every step, item and lane goes through here. */
  #unit(
    { name, signal, cleanup = false }: Frame,
    group: boolean,
    work: () => Promise<Output>,
  ): Promise<Output> {
    const unit = { name, step: this.#step, group, cleanup, signal };
    return this.#owner.session.journal(unit, () => work().catch(thrownOutput));
  }

  async #each(frame: Frame): Promise<Output> {
    const step = this.#step;
    const items = render(step.forEach, lookupIn(frame.scope));
    if (!Array.isArray(items)) {
      throw new TemplateError(`"forEach" must give a list (got ${kindOf(items)})`);
    }
    const filtered = readsItem(step);
    return loop(step, items, frame.signal, async (item, index, signal) => {
      const scope = { ...frame.scope, item, index };
      if (filtered && !applies(step, scope)) return undefined;
      this.#line.note(`${index + 1} of ${items.length}`);
      return this.#once({ ...frame, name: itemName(frame.name, index), scope, signal });
    });
  }

  async #once(frame: Frame): Promise<Output> {
    const step = this.#step;
    const called = step.type === 'routine' && this.#owner.session.called.get(step.routine);
    const group = called ? called.kind === 'json' : step.type === 'parallel';
    const work = (signal: AbortSignal, number: number): Promise<Output> =>
      this.#perform({ ...frame, name: attemptName(frame.name, number), signal });
    const onRetry = (next: number, all: number): void =>
      this.#line.note(`attempt ${next} of ${all}`);
    const output = await this.#unit(frame, group, () => attempt(step, frame.signal, work, onRetry));
    // Outside the unit, so that an output which a journal remembers assigns its vars too.
    if (step.type === 'set' && !output.error) this.#owner.assign(Object(output.value), frame.name);
    return output;
  }

  async #perform(frame: Frame): Promise<Output> {
    const step = this.#step;
    const owner = this.#owner;
    const lookup = lookupIn(frame.scope);
    const task = { ...frame, session: owner.session, label: this.#label, lookup };
    switch (step.type) {
      case 'set': {
        const value = renderEach(step.vars, lookup);
        // A journal has to know what is secret before it stores the output.
        owner.mask(value);
        return { exitCode: 0, value };
      }
      case 'sleep':
        return sleepStep(step, task, frame.name);
      case 'approval':
        return approvalStep(step, task, frame.name);
      case 'command':
        return commandStep(step, task);
      case 'routine':
        return owner.call(step, task, frame);
      case 'parallel':
        this.#skipInner();
        return parallelStep(step, frame.signal, (inner, signal) =>
          new StepRunner(inner, owner).run({ ...frame, signal }),
        );
      default:
        return step.background
          ? backgroundStep(step, task, (output) => this.#failLate(output))
          : spawnStep(step, task);
    }
  }

  #failLate(output: Output): void {
    this.#conclude({ ...output, status: 'failed' });
    if (this.#step.continueOnError) return;
    this.#owner.session.background.fail(failureOf(`step ${quote(this.#label)}`, output));
  }
}
