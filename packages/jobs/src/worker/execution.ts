import { existsSync } from 'node:fs';
import {
  ActionError,
  type InvokeOptions,
  isRemote,
  type JobStatus,
  type JobWorkerOptions,
  type Outcome,
  quote,
  reaches,
  toPolyverbError,
  unknownCommand,
} from '@polyverb/contracts';
import { endingOf } from '../format/ending.ts';
import { type Order, readOrder } from '../format/order.ts';
import { textOf } from '../format/values.ts';
import type { Queue } from '../queue.ts';
import type { Claim } from '../store/claims.ts';
import { EARLY } from '../store/step-log.ts';
import { Lease } from './lease.ts';
import type { Patience } from './patience.ts';
import { Secrets } from './secrets.ts';
import { Steps } from './steps.ts';
import { Transcript } from './transcript.ts';
import type { Assignment } from './worker.ts';

/** So many workers in a row may die with a job that gets no further. */
const MAX_CRASHES = 5;

/** The errors of a command that is no longer what it was when its job was started. */
const OUTDATED = ['not_found', 'validation', 'config', 'invalid_routine'];

/** What the jobs of one worker share. */
export interface Shift {
  readonly queue: Queue;
  readonly options: JobWorkerOptions;
  readonly patience: Patience;
  report(text: string): void;
}

/** The outcome of a job that failed outside its command. */
export function failure(thrown: unknown): Outcome {
  const error = toPolyverbError(thrown);
  return { ok: false, error, exitCode: error.exitCode };
}

async function* noting(items: AsyncIterable<unknown>, seen: unknown[]): AsyncGenerator<unknown> {
  for await (const item of items) {
    seen.push(item);
    yield item;
  }
}

/** One run of a job in this process: from its start, past the steps that have finished. */
export class Execution implements Assignment {
  readonly #claim: Claim;
  readonly #shift: Shift;
  readonly #lease: Lease;
  readonly #secrets: Secrets;
  readonly #transcript: Transcript;
  /** What its stream has given so far, if it has one. */
  #items: unknown[] | undefined;

  constructor(claim: Claim, shift: Shift) {
    const { store, program } = shift.queue;
    const { patience } = shift;
    this.#claim = claim;
    this.#shift = shift;
    this.#lease = new Lease(claim, store, patience);
    this.#secrets = new Secrets(program);
    this.#transcript = new Transcript(this.#secrets.redactor, async (pieces, progress) => {
      if (pieces.length > 0) await patience.insist(() => store.print(claim.id, pieces));
      if (progress) await patience.insist(() => store.claims.report(claim, progress));
    });
  }

  beat(): Promise<void> {
    return this.#lease.beat();
  }

  handOver(): void {
    this.#lease.handOver();
  }

  abort(): void {
    this.#lease.abort();
  }

  async run(): Promise<JobStatus | undefined> {
    const { queue, patience } = this.#shift;
    const lease = this.#lease;
    if (lease.state !== 'held') return this.#release();
    const stored = await patience.insist(() => queue.store.steps.read(this.#claim.id));
    const order = readOrder(this.#claim.order);
    const { summarize } = this.#transcript;
    const steps = new Steps(lease, this.#secrets, stored, { kept: order.data, summarize });
    const outcome = await this.#perform(order, steps).catch(failure);
    // A step that is still running beside the one that was refused must not run twice.
    if (steps.resumeAt !== undefined && !lease.signal.aborted) {
      const aborted = new Promise((resolve) => lease.signal.addEventListener('abort', resolve));
      await Promise.race([steps.settled(), aborted]);
    }
    if (this.#claim.cancelled && !outcome.ok && !lease.signal.aborted) {
      this.#transcript.runtime.error(
        `error: the job could not clean up: ${outcome.error.message}\n`,
      );
    }
    await this.#transcript.close();
    const { state } = this.#lease;
    if (state === 'lost') return undefined;
    if (state === 'cancelled') {
      // It was on its way out when the cancel came, and so has not cleaned up.
      if (steps.resumeAt !== undefined) {
        await patience.insist(() => queue.store.claims.putOff(this.#claim));
      }
      return state;
    }
    if (state === 'aborted' || steps.resumeAt !== undefined) return this.#release(steps);
    return this.#finish(outcome, [...steps.redone]);
  }

  async #perform(order: Order, steps: Steps): Promise<Outcome> {
    const { queue, options } = this.#shift;
    const { program } = queue;
    const { command: path, origin, remote, auth } = this.#claim.header;
    await this.#checkFit();
    const cwd = this.#folder(order);
    const { context } = queue.options;
    const call: InvokeOptions = {
      ...{ surface: 'job', origin, remote, auth, job: steps, encoding: 'typed' },
      context: context ? await context({ origin, remote, auth }) : options.context,
      signal: this.#lease.signal,
      redactor: this.#secrets.redactor,
      interactive: false,
      runtime: { ...options.runtime, ...(cwd && { cwd }), ...this.#transcript.runtime },
      stream: (items, collect) => {
        this.#items = [];
        return collect(noting(items, this.#items));
      },
    };
    const given = order.values.filter(({ origin }) => /^(argv|input)$/.test(origin?.source ?? ''));
    const input = Object.fromEntries(given.map(({ name, value }) => [name, value]));
    const outcome = await program.invoke(path, input, { ...call, kept: order.values });
    const outdated = !outcome.ok && !steps.call && OUTDATED.includes(outcome.error.code);
    if (!outdated || !order.fallback) return outcome;
    return program.invoke(order.fallback.path, order.fallback.input, call);
  }

  /** Throws for a job that must not run. */
  async #checkFit(): Promise<void> {
    const { crashes, header } = this.#claim;
    if (crashes >= MAX_CRASHES) {
      throw new ActionError(`the job was given up: ${crashes} workers in a row died running it`, {
        code: 'job_crashed',
        suggestions: ['Run the command directly to see why. It may exit, or run out of memory.'],
      });
    }
    if (!header.remote || !isRemote(header.origin)) return;
    const command = await this.#shift.queue.program.find(header.command);
    if (command && !reaches(header.origin, command)) {
      throw unknownCommand(command.parent ?? command, command.name, header.origin, header.auth);
    }
  }

  /** The job's folder. One from another machine may not be here, and then the worker's will do. */
  #folder({ cwd }: Order): string | undefined {
    if (cwd === undefined || existsSync(cwd)) return cwd;
    if (this.#shift.queue.store.location.kind === 'sqlite') {
      throw new ActionError(`the job's folder ${quote(cwd)} is gone`, {
        code: 'no_cwd',
        suggestions: ['Make the folder again, and retry the job.'],
      });
    }
    this.#transcript.runtime.error(
      `warning: this worker has no ${quote(cwd)}, and uses its own folder\n`,
    );
    return undefined;
  }

  async #release(steps?: Steps): Promise<JobStatus> {
    const { queue, patience } = this.#shift;
    const { claims, runs, steps: log } = queue.store;
    const { id } = this.#claim;
    const until =
      steps?.resumeAt && this.#lease.state !== 'aborted' ? new Date(steps.resumeAt) : undefined;
    await patience.insist(() => claims.release(this.#claim, until));
    if (steps?.asking.length) {
      // An answer that came while the job was still held could not wake it.
      const answers = await patience.insist(() => log.answers(id));
      const answered = [EARLY, ...steps.asking].some((name) => answers.has(name));
      if (answered) await patience.insist(() => runs.wake(id));
    }
    return until ? 'waiting' : 'queued';
  }

  async #finish(outcome: Outcome, redo: readonly string[]): Promise<JobStatus | undefined> {
    const { queue, patience } = this.#shift;
    const succeeded = outcome.ok && outcome.exitCode === 0;
    let text: string;
    try {
      const ending = await endingOf(outcome, this.#secrets.redactor, this.#items);
      text = textOf({ ...ending, ...(!succeeded && { redo }) });
    } catch (error) {
      // The error that broke a stream off matters more than its items.
      const reason = !outcome.ok && this.#items ? outcome : failure(error);
      this.#items = undefined;
      return this.#finish(reason, redo);
    }
    const held = await patience.insist(() =>
      queue.store.claims.finish(this.#claim, text, succeeded),
    );
    return held ? (succeeded ? 'succeeded' : 'failed') : undefined;
  }
}
