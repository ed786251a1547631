import { setImmediate as turn } from 'node:timers/promises';
import {
  definitionError,
  type JobStatus,
  type JobWorker,
  type JobWorkerOptions,
  quote,
} from '@polyverb/contracts';
import { printable } from '@polyverb/lib-text';
import type { Queue } from '../queue.ts';
import { type Claim, SILENCE } from '../store/claims.ts';
import { isOutage } from '../store/connection.ts';
import { pause } from '../time.ts';
import { Execution, type Shift } from './execution.ts';
import { Patience } from './patience.ts';
import { holderName, isRunning, processName } from './processes.ts';

const HEARTBEAT = 1000;
const POLL = 200;

/** A job that has seen so many crashes may be their cause, and is kept apart from others like it. */
const SUSPECT = 2;

/** The holds of all the workers in this process. */
const HELD = new Set<string>();

/** A job that a worker is seeing to. */
export interface Assignment {
  /** Gives the status that it was left in, if it was still this worker's. */
  run(): Promise<JobStatus | undefined>;
  /** Tells the store that it is alive, and hears of a cancel or a takeover. */
  beat(): Promise<void>;
  /** Lets its steps finish, and begins no more. */
  handOver(): void;
  abort(): void;
}

/** What the `jobs` commands add to a worker's options. */
export interface WorkerOptions {
  /** Runs this job alone, and stops once that has ended or waits for a person. */
  readonly only?: string;
  /** The holder that passes `only` on. The worker then stops as soon as it has let go of it. */
  readonly from?: string;
  /** Gives another way to run a job than in this process, if it needs one. */
  readonly delegate?: (claim: Claim, shift: Shift) => Assignment | undefined;
  readonly onLeft?: (claim: Claim, status: JobStatus) => void;
}

/** Takes jobs from the store and runs them. */
export class Worker implements JobWorker {
  /** Resolves when it has stopped, and rejects if the store can never be used. */
  readonly done: Promise<void>;
  readonly #shift: Shift;
  readonly #options: WorkerOptions;
  readonly #process = processName();
  readonly #stopped = new AbortController();
  readonly #assignments = new Map<Claim, Assignment>();
  /** The lanes that found no job, each as what wakes it. */
  readonly #idle: (() => void)[] = [];
  #lookedForSilent = 0;

  constructor(queue: Queue, options: JobWorkerOptions & WorkerOptions) {
    const { concurrency = 4, runtime } = options;
    if (!Number.isInteger(concurrency) || concurrency < 1 || concurrency > 10_000) {
      throw definitionError(`concurrency must be from 1 to 10000 (got ${quote(concurrency)})`);
    }
    const report = (text: string): void =>
      void (runtime?.error ?? queue.log)(`${printable(text)}\n`);
    this.#options = options;
    this.#shift = { queue, options, report, patience: new Patience(report) };
    this.done = this.#work(options.only ? 1 : concurrency);
    if (!options.onLeft) this.done.catch((error) => report(`error: ${error.message}`));
  }

  get stopping(): boolean {
    return this.#stopped.signal.aborted;
  }

  /** Has it look for a job now. */
  nudge(): void {
    this.#idle.pop()?.();
  }

  /** Has it see now whether a job is still its own. */
  check(id: string): void {
    for (const [claim, one] of this.#assignments) if (claim.id === id) void one.beat();
  }

  async stop(grace?: number): Promise<void> {
    this.#windDown();
    const abort = (): void => {
      this.#shift.patience.limit(0);
      for (const assignment of this.#assignments.values()) assignment.abort();
    };
    const timer = grace === undefined ? undefined : setTimeout(abort, Math.min(grace, 2 ** 31 - 1));
    await this.done.catch(() => {});
    clearTimeout(timer);
  }

  #windDown(): void {
    this.#stopped.abort();
    this.#shift.patience.limit(2 * SILENCE);
    for (const assignment of this.#assignments.values()) assignment.handOver();
    for (const wake of this.#idle.splice(0)) wake();
  }

  async #work(lanes: number): Promise<void> {
    const beat = (): void => {
      for (const assignment of this.#assignments.values()) void assignment.beat();
    };
    const timers = [setInterval(beat, HEARTBEAT), setInterval(() => this.nudge(), POLL)];
    const lane = (): Promise<void> => this.#lane().finally(() => this.#windDown());
    const ended = await Promise.allSettled(Array.from({ length: lanes }, lane));
    for (const timer of timers) clearInterval(timer);
    for (const one of ended) if (one.status === 'rejected') throw one.reason;
  }

  async #lane(): Promise<void> {
    const { only, from } = this.#options;
    while (!this.stopping) {
      const claim = (await this.#shift.patience.once(() => this.#claim()))?.value;
      if (claim) {
        this.nudge();
        await this.#run(claim);
        // SQLite never waits, so timers and signals would get no turn.
        await turn();
      } else if (!only && !this.stopping) {
        await new Promise<void>((wake) => this.#idle.push(wake));
      }
      if (from) return;
      if (only && !claim) await pause(POLL, this.#stopped.signal);
    }
  }

  async #run(claim: Claim): Promise<void> {
    const assignment =
      this.#options.delegate?.(claim, this.#shift) ?? new Execution(claim, this.#shift);
    this.#assignments.set(claim, assignment);
    HELD.add(claim.holder);
    if (this.stopping) assignment.handOver();
    try {
      const status = await assignment.run();
      if (status) this.#options.onLeft?.(claim, status);
    } catch (error) {
      // The job stays as it is in the store, and another worker takes it over.
      if (!isOutage(error)) throw error;
    } finally {
      this.#assignments.delete(claim);
      HELD.delete(claim.holder);
    }
  }

  async #claim(): Promise<Claim | undefined> {
    const { claims, runs } = this.#shift.queue.store;
    const { only, from } = this.#options;
    const holder = holderName(this.#process);
    if (only && from) return claims.inherit({ id: only, holder: from }, holder);
    if (!only) return (await this.#takeOver(holder)) ?? claims.next(holder);
    const job = await runs.get(only);
    if (job?.status === 'running') return this.#takeOver(holder);
    const due = job?.status === 'queued' || job?.dueAt ? new Date(job.dueAt ?? 0) : undefined;
    if (!due) this.#windDown();
    if (!due || due > new Date()) return undefined;
    if (job?.status === 'cancelled') return claims.cleanUp(holder, only);
    return claims.take('free', { id: only, holder: '' }, holder);
  }

  /** Takes a job whose worker has died, or one that has to clean up. Those come before the queued ones. */
  async #takeOver(holder: string): Promise<Claim | undefined> {
    const { queue, patience } = this.#shift;
    const now = Date.now();
    // While the store was down, no worker could say that it is alive.
    if (now - this.#lookedForSilent < 2 * POLL || now - patience.failedAt < SILENCE)
      return undefined;
    this.#lookedForSilent = now;
    const held = [...this.#assignments.keys()];
    const hasSuspect = held.some(({ crashes }) => crashes >= SUSPECT);
    for (const silent of await queue.store.claims.silent()) {
      if (this.#options.only && silent.id !== this.#options.only) continue;
      // A hold of ours that we do not know of was made just as the store went down.
      const ours = silent.holder.startsWith(this.#process);
      const alive = ours ? HELD.has(silent.holder) : isRunning(silent.holder);
      if (alive || (hasSuspect && silent.attempts >= SUSPECT)) continue;
      const claim = await queue.store.claims.take('silent', silent, holder);
      if (!claim) continue;
      this.#lookedForSilent = 0;
      return claim;
    }
    const claim = this.#options.only ? undefined : await queue.store.claims.cleanUp(holder);
    if (claim) this.#lookedForSilent = 0;
    return claim;
  }
}
