import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as turn } from 'node:timers/promises';
import type { Awaitable, InvocationContext, RunningJob } from '@polyverb/contracts';
import { interrupted } from '../errors.ts';
import { pack, textOf, unpack } from '../format/values.ts';
import { NEVER } from '../store/runs.ts';
import type { Beginning, StoredStep } from '../store/step-log.ts';
import { pause } from '../time.ts';
import type { Lease } from './lease.ts';
import type { Sealed, Secrets } from './secrets.ts';

/** The output of a finished step, as it is stored. */
export interface StepOutput extends Sealed {
  readonly failed?: boolean;
}

/** A wait that is shorter than this keeps its worker, since a replay would cost more. */
const BRIEF = 1000;

/** A replay that has passed no step for so many milliseconds has caught up, in all its lanes. */
const CAUGHT_UP = 100;

/** The step that the running code is inside of. */
const inside = new AsyncLocalStorage<{ steps: Steps; name: string }>();

/** `ctx.job`: the steps of one run of a job. */
export class Steps implements RunningJob {
  readonly id: string;
  readonly kept: unknown;
  readonly summarize: RunningJob['summarize'];
  /** The call that is the job, once it has passed its checks. */
  call: InvocationContext | undefined;
  /** Set once a step was refused or a wait broken off: when the job is to go on. */
  resumeAt: number | undefined;
  /** The approvals that were broken off. */
  readonly asking: string[] = [];
  readonly redone: Set<string> = new Set();
  readonly #lease: Lease;
  readonly #secrets: Secrets;
  readonly #stored: ReadonlyMap<string, StoredStep>;
  readonly #active = new Set<Promise<unknown>>();
  /** How often each name has been used. */
  readonly #uses = new Map<string, number>();
  #count = 0;

  constructor(
    lease: Lease,
    secrets: Secrets,
    stored: ReadonlyMap<string, StoredStep>,
    { kept, summarize }: Pick<RunningJob, 'kept' | 'summarize'>,
  ) {
    this.id = lease.claim.id;
    this.kept = kept;
    this.summarize = summarize;
    this.#lease = lease;
    this.#secrets = secrets;
    this.#stored = stored;
    for (const { index } of stored.values()) this.#count = Math.max(this.#count, index + 1);
  }

  enter(ctx: InvocationContext): void {
    this.call ??= ctx;
    this.#secrets.enter(ctx);
  }

  nameSecret(name: string, value: string): void {
    this.#secrets.name(`variable ${name}`, value);
  }

  get #outer(): string | undefined {
    const around = inside.getStore();
    return around?.steps === this ? around.name : undefined;
  }

  /** A name under that of the step around it. Ours are told from the author's by `›` and `×`. */
  #pathOf(name: string): string {
    const plain = this.#secrets.redactor.text(name).replace(/[›×\\\p{Cc}\p{Cs}]/gu, escaped);
    return this.#outer === undefined ? plain : `${this.#outer} › ${plain}`;
  }

  #nextName(path: string): string {
    const use = (this.#uses.get(path) ?? 0) + 1;
    this.#uses.set(path, use);
    return nameOf(path, use);
  }

  redo(name: string): void {
    const path = this.#pathOf(name);
    this.redone.add(nameOf(path, this.#uses.get(path) ?? 1));
  }

  /** Resolves when no step is running. */
  async settled(): Promise<void> {
    while (this.#active.size > 0) await Promise.allSettled(this.#active);
  }

  #track<T>(work: Promise<T>): Promise<T> {
    this.#active.add(work);
    return work.finally(() => this.#active.delete(work));
  }

  #leave(resumeAt: number): never {
    this.resumeAt = Math.min(this.resumeAt ?? resumeAt, resumeAt);
    throw interrupted();
  }

  /** Whether the code that is running must go no further. What is inside a step is part of that step. */
  get #leaving(): boolean {
    const { state } = this.#lease;
    if (state === 'lost' || state === 'aborted') return true;
    return this.#outer === undefined && (state === 'leaving' || this.resumeAt !== undefined);
  }

  /** Tells a job of the cancel that it has missed, once it is back where it was. */
  async #catchUp(): Promise<void> {
    for (let seen = -1; seen !== this.#uses.size && !this.#lease.signal.aborted; ) {
      seen = this.#uses.size;
      await pause(CAUGHT_UP, this.#lease.signal);
    }
    this.#lease.abort('cancelled');
  }

  /** Gives the id under which a step is stored. A job that was cancelled stores no more. */
  async #begin(name: string, beginning: Omit<Beginning, 'index'>): Promise<string | undefined> {
    if (this.#lease.claim.cancelled) await this.#catchUp();
    if (this.#lease.state === 'cancelled') return undefined;
    if (this.#leaving) this.#leave(0);
    const stored = this.#stored.get(name);
    if (stored && stored.state !== 'threw') return stored.id;
    const id = await this.#lease.begin(name, { ...beginning, index: this.#count++ });
    return id ?? this.#leave(0);
  }

  step<T>(name: string, work: () => Awaitable<T>, failed?: (value: T) => boolean): Promise<T> {
    const path = this.#pathOf(name);
    const own = this.#nextName(path);
    const use = this.#uses.get(path) as number;
    return this.#track(this.#step(own, work, failed)).catch((error) => {
      // It has not finished, so a second try is the same step.
      if (this.#uses.get(path) === use) this.#uses.set(path, use - 1);
      throw error;
    });
  }

  async #step<T>(
    name: string,
    work: () => Awaitable<T>,
    failed?: (value: T) => boolean,
  ): Promise<T> {
    const { output } = this.#stored.get(name) ?? {};
    const remembered = output && (await this.#secrets.open(JSON.parse(output)));
    if (remembered) return unpack(JSON.parse(remembered)) as T;

    const id = await this.#begin(name, { kind: 'step' });
    const wasAborted = this.call?.signal.aborted;
    let text: string;
    try {
      text = textOf(await pack(await inside.run({ steps: this, name }, work)));
    } catch (error) {
      if (id) await this.#lease.end(id);
      throw error;
    }
    // The first run gets what a later one would, so that a crash brings no surprise.
    const value = unpack(JSON.parse(text)) as T;
    const sealed: StepOutput = {
      ...this.#secrets.seal(text),
      ...(failed?.(value) && { failed: true }),
    };
    const cutShort = !wasAborted && this.call?.signal.aborted;
    if (id) await this.#lease.end(id, cutShort ? undefined : JSON.stringify(sealed));
    if (id && !output) await this.#lease.forgive();
    // SQLite never waits, so the heartbeat would get no turn.
    await turn();
    return value;
  }

  async sleep(name: string, duration: number, signal: AbortSignal): Promise<void> {
    await this.#wait(name, { kind: 'sleep', until: Date.now() + duration }, signal);
  }

  approval(
    name: string,
    { message, timeout }: Parameters<RunningJob['approval']>[1],
    signal: AbortSignal,
  ): ReturnType<RunningJob['approval']> {
    const until = timeout === undefined ? undefined : Date.now() + timeout;
    const shown = this.#secrets.redactor.text(message);
    return this.#wait(name, { kind: 'approval', message: shown, until }, signal);
  }

  async #wait(
    given: string,
    beginning: Omit<Beginning, 'index'>,
    signal: AbortSignal,
  ): ReturnType<RunningJob['approval']> {
    const name = this.#nextName(this.#pathOf(given));
    const stored = this.#stored.get(name);
    if (stored?.output) return JSON.parse(stored.output).answer;
    const { until = Number.POSITIVE_INFINITY } = stored?.state === 'begun' ? stored : beginning;
    const asks = beginning.kind === 'approval';
    const id = await this.#track(this.#begin(name, beginning));
    if (!id) signal.throwIfAborted();
    // Nobody can answer for a job that was cancelled.
    if (!id && asks) return 'rejected';
    for (let round = 0; ; round++) {
      const left = until - Date.now();
      const answer = (asks && (await this.#lease.answerFor(name))) || (left <= 0 && 'timeout');
      if (answer) {
        const failed = asks && answer !== 'approved';
        if (id) await this.#track(this.#lease.end(id, JSON.stringify({ answer, failed })));
        return answer;
      }
      // While other lanes work, the job has its worker anyway, and this lane may yet go on.
      const idle = round > 0 && this.#active.size === 0 && left > BRIEF;
      if (id && !signal.aborted && (idle || this.#leaving)) {
        if (asks) this.asking.push(name);
        this.#leave(Math.min(until, NEVER.getTime() + 1));
      }
      if (signal.aborted && id) await this.#lease.end(id);
      signal.throwIfAborted();
      await pause(Math.min(left, round === 0 ? 10 : 250), signal);
    }
  }
}

const nameOf = (path: string, use: number): string => (use === 1 ? path : `${path} ×${use}`);

const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
