import { setImmediate as turn } from 'node:timers/promises';
import type { ActionContext, InvocationContext, Redaction, RunningJob } from '@polyverb/contracts';
import { inBackground, waits } from '../definition/steps.ts';
import { halting, type Journal, type Unit } from '../engine/journal.ts';
import { maskedFailure, type Output } from '../engine/outcome.ts';

/** What a job stores of a unit. */
interface Entry extends Output {
  /** Whether it failed because something else had. */
  readonly aborted?: boolean;
}

/** Has a job remember the units of one run. */
export class JobJournal {
  readonly #job: RunningJob;
  readonly #redactor: Redaction;
  /** The units that a retry of the job should run again. */
  readonly #again = new Set<string>();

  constructor(job: RunningJob, redactor: Redaction) {
    this.#job = job;
    this.#redactor = redactor;
  }

  /** The journal of a run, if that is in a job. */
  static of(ctx: ActionContext): JobJournal | undefined {
    return ctx.job && new JobJournal(ctx.job, (ctx as InvocationContext).redactor);
  }

  readonly record: Journal = async (unit, work) => {
    const { name, step, group, cleanup } = unit;
    // A process in the background died with its worker, and a wait remembers itself.
    const direct = group || inBackground(step) || waits(step);
    const output = await (direct ? work() : this.#remembered(unit, work));
    if (cleanup || (output.error && !step.continueOnError)) {
      if (!group) this.#again.add(name);
    } else if (group) {
      // What failed inside it, or cleaned up after it, was not what stopped the run.
      for (const inner of this.#again) {
        if (inner.startsWith(name) && /[/[#]/.test(inner.charAt(name.length)))
          this.#again.delete(inner);
      }
    }
    return output;
  };

  async #remembered({ name, signal }: Unit, work: () => Promise<Output>): Promise<Output> {
    let replayed = true;
    const timed = async (): Promise<Entry> => {
      replayed = false;
      const started = performance.now();
      const { printed, ...output } = await work();
      const durationMs = Math.round(performance.now() - started);
      if (!output.error) return { ...output, durationMs };
      // A message may hold the start of a long secret, which the job would not know for one.
      const masked = maskedFailure(output.error, this.#redactor);
      return {
        ...output,
        ...masked,
        durationMs,
        printed,
        ...(signal.aborted && { aborted: true }),
      };
    };
    const failed = (entry: Entry): boolean => entry.error !== undefined;
    const { aborted, ...output } = await halting(this.#job.step(name, timed, failed));
    // Lanes end in the order in which they did: those that succeeded, the culprit, then its victims.
    if (replayed && output.error) await turn();
    if (replayed && aborted) await turn();
    return output;
  }

  /** Tells the job what a retry has to run again. */
  close(): void {
    for (const name of this.#again) this.#job.redo(name);
  }
}
