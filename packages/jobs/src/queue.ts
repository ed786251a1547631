import {
  type AnyProgram,
  cancelled,
  definitionError,
  type InvocationContext,
  type InvokeOptions,
  type JobAccess,
  type JobOptions,
  type JobQueue,
  type JobRecord,
  type JobStatus,
  type JobWorker,
  type JobWorkerOptions,
  overlayRuntime,
  quote,
  type Runtime,
} from '@polyverb/contracts';
import { conflict, hasEnded, noSuchJob } from './errors.ts';
import type { JobsOptions } from './extension.ts';
import { type Ending, errorOf } from './format/ending.ts';
import { orderOf } from './format/order.ts';
import { unpack } from './format/values.ts';
import { isOutage } from './store/connection.ts';
import { locate } from './store/location.ts';
import { STATUSES } from './store/runs.ts';
import { Store } from './store/store.ts';
import { pause } from './time.ts';
import { Worker, type WorkerOptions } from './worker/worker.ts';

type Request =
  { readonly line: readonly string[] } | { readonly path: string; readonly input: unknown };
type Started = Awaited<ReturnType<JobQueue['start']>>;

/** What starting a job takes. */
export interface StartOptions extends InvokeOptions, JobOptions {
  /** The milliseconds for which workers leave it to a process of its own. */
  readonly reserved?: number;
  /** Told of the call, once it has passed its checks. */
  readonly onChecked?: (ctx: InvocationContext) => void;
}

/** What waiting for a job takes. */
export interface WaitOptions extends JobAccess {
  readonly signal?: AbortSignal;
  /** Called each time that the job has been read, also the last. */
  readonly look?: (job: JobRecord) => unknown;
}

/** `JobQueue` documents the methods that servers use. */
export class Queue implements JobQueue {
  readonly program: AnyProgram;
  readonly options: JobsOptions;
  readonly store: Store;
  /** Takes what a worker has to report. */
  readonly log: Runtime['error'];
  readonly #workers = new Set<Worker>();

  private constructor(program: AnyProgram, options: JobsOptions, runtime: Partial<Runtime>) {
    const { env = {}, cwd, error = () => {} } = runtime;
    this.program = program;
    this.options = options;
    this.log = error;
    this.store = new Store(locate(program.name, options.store, { env, cwd }), program.name);
  }

  static async open(
    program: AnyProgram,
    options: JobsOptions,
    given?: Partial<Runtime>,
  ): Promise<Queue> {
    const { services, runtime } = await program.find('');
    const host: Partial<Runtime> = services.host?.runtime() ?? {};
    return new Queue(program, options, overlayRuntime(host, runtime, given));
  }

  /** Whether a worker of this queue is running. */
  get working(): boolean {
    return [...this.#workers].some((worker) => !worker.stopping);
  }

  start(path: string, input?: unknown, options?: StartOptions): Promise<Started> {
    return this.submit({ path, input }, options);
  }

  /** As `start`, and also for a command line. */
  async submit(request: Request, options: StartOptions = {}): Promise<Started> {
    const { key, at, owner, reserved = 0, onChecked, ...call } = options;
    let job: JobRecord | undefined;
    const defer: InvokeOptions['defer'] = async (ctx, values) => {
      onChecked?.(ctx);
      const { header, order } = await orderOf(ctx, values, { key, at, owner });
      const from = Math.max(at?.getTime() ?? 0, Date.now());
      const due = at || reserved ? new Date(from + reserved) : undefined;
      ctx.signal.throwIfAborted();
      const { id, digest } = await this.store.runs.add(header, order, due);
      if (digest !== header.digest) {
        const message = `the key ${quote(key)} belongs to the job ${id}, which has other input`;
        throw conflict(message, 'Give this job a key of its own.');
      }
      for (const worker of this.#workers) worker.nudge();
      job = await this.get(id);
      return job;
    };
    const outcome = await ('line' in request
      ? this.program.eval(request.line, { ...call, defer })
      : this.program.invoke(request.path, request.input, { ...call, defer }));
    return { outcome, job };
  }

  /** As `submit`, for a caller who can do nothing without a job. */
  async startOrThrow(request: Request, options: StartOptions): Promise<{ job: JobRecord }> {
    const { outcome, job } = await this.submit(request, options);
    if (job) return { job };
    if (!outcome.ok) throw outcome.error;
    throw definitionError(
      'an interceptor answered the call, so there is no job',
      outcome.command.path,
    );
  }

  async get(id: string, { owner }: JobAccess = {}): Promise<JobRecord> {
    const job = await this.store.runs.get(id);
    if (!job || (owner !== undefined && job.owner !== owner)) throw noSuchJob(id);
    return job;
  }

  async list(
    filter: JobAccess & { status?: JobStatus; limit?: number } = {},
  ): Promise<JobRecord[]> {
    const { owner, status, limit = 20 } = filter;
    if (status !== undefined && !STATUSES.includes(status)) {
      throw definitionError(`status must be one of ${STATUSES.join(', ')} (got ${quote(status)})`);
    }
    if (!Number.isSafeInteger(limit) || limit < 1) {
      throw definitionError(`limit must be a whole number from 1 up (got ${quote(limit)})`);
    }
    return this.store.runs.list(owner, status, limit);
  }

  async cancel(id: string, access?: JobAccess): Promise<JobRecord> {
    if (!hasEnded(await this.get(id, access))) await this.store.runs.cancel(id);
    for (const worker of this.#workers) worker.check(id);
    return this.get(id);
  }

  /** Waits for a job to end. Once it has been seen, a store that is down only delays that. */
  async end(id: string, options: WaitOptions = {}): Promise<{ job: JobRecord; ending?: Ending }> {
    const { signal, look } = options;
    for (let round = 0; ; round++) {
      if (signal?.aborted) throw cancelled(signal.reason);
      try {
        const job = await this.get(id, options);
        await look?.(job);
        if (job.status === 'cancelled') return { job };
        // A retry may have come between the two reads.
        const ending = hasEnded(job) && (await this.store.runs.ending(id));
        if (ending) return { job, ending };
      } catch (error) {
        if (round === 0 || !isOutage(error)) throw error;
      }
      await pause(Math.min(10 + round * 10, 250), signal);
    }
  }

  async wait(id: string, options?: WaitOptions): ReturnType<JobQueue['wait']> {
    const { job, ending } = await this.end(id, options);
    const found = await this.program.find(job.command).catch(() => undefined);
    const command = found ?? (await this.program.find(''));
    if (ending && ending.error === undefined) {
      const { exitCode, result = null, streamed } = ending;
      return { ok: true, command, args: {}, result: unpack(result), exitCode, streamed };
    }
    const error = ending?.error ? errorOf(ending.error) : cancelled();
    return { ok: false, command, error, exitCode: error.exitCode };
  }

  async *output(id: string, access?: JobAccess): AsyncGenerator<string> {
    await this.get(id, access);
    for await (const [stream, text] of this.store.printed(id)())
      if (stream === 'output') yield text;
  }

  work(options: JobWorkerOptions & WorkerOptions = {}): JobWorker & Pick<Worker, 'done'> {
    const worker = new Worker(this, options);
    this.#workers.add(worker);
    const forget = (): unknown => this.#workers.delete(worker);
    worker.done.then(forget, forget);
    return worker;
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.#workers, (worker) => worker.stop()));
    await this.store.close();
  }
}
