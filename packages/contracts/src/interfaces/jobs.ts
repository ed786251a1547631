import type { AnyProgram } from '../types/program.ts';
import type { Auth } from './auth.ts';
import type { InvocationContext, InvokeOptions, Outcome, ValueOrigin } from './context.ts';
import type { Awaitable } from './field.ts';
import type { Surface } from './metadata.ts';
import type { Progress, Runtime } from './runtime.ts';

/** When a command runs by itself, as a job. It has either `cron` or `interval`. */
export interface Schedule {
  /** Such as `0 9 * * MON`. A sixth field, in front, is the second. */
  readonly cron?: string;
  /** Milliseconds, or a time such as `30s`, `5m`, `1h` or `1d`. */
  readonly interval?: number | string;
  /** The zone of `cron`, such as `Europe/Berlin`. The worker's own by default. */
  readonly timezone?: string;
  readonly args?: Readonly<Record<string, unknown>>;
  /** What a time does while the last run is still going. `skip` by default. */
  readonly overlap?: 'skip' | 'allow';
}

/** Where a job stands. `waiting` is for a `sleep` or an approval, and holds no worker. */
export type JobStatus = 'queued' | 'running' | 'waiting' | 'succeeded' | 'failed' | 'cancelled';

/** Who started a job. */
export interface JobCaller {
  readonly origin: Surface;
  readonly remote: boolean;
  readonly auth?: Auth;
}

/** A job as it stood when it was read. It is plain JSON, with its times as ISO text. */
export interface JobRecord extends JobCaller {
  readonly id: string;
  /** The path of its command. */
  readonly command: string;
  readonly status: JobStatus;
  readonly owner?: string;
  readonly key?: string;
  readonly progress?: Progress;
  readonly createdAt: string;
  readonly updatedAt: string;
  /** When a job that is queued or waiting goes on by itself, or a cancelled one cleans up. */
  readonly dueAt?: string;
  readonly finishedAt?: string;
}

/** Limits a call to the jobs of one owner. To that call, no other job exists. */
export interface JobAccess {
  readonly owner?: string;
}

/** What starting a job takes, beside the options of the call that it stands for. */
export interface JobOptions extends JobAccess {
  /** The same key of the same owner gives the same job. With other input it is `job_conflict`. */
  readonly key?: string;
  /** It does not run before this time. */
  readonly at?: Date;
}

/** How a worker runs. */
export interface JobWorkerOptions {
  /** How many jobs it runs at once. 4 by default. */
  readonly concurrency?: number;
  /** The context of its jobs, unless `withJobs({ context })` makes one. */
  readonly context?: unknown;
  /** Goes under the runtime of each job. Its `error` takes what the worker has to report. */
  readonly runtime?: Partial<Runtime>;
}

/** Runs jobs until it is stopped. */
export interface JobWorker {
  /** Lets steps finish, and hands their jobs over. After `grace` milliseconds it aborts them. */
  stop(grace?: number): Promise<void>;
}

/** The jobs of one program in one store. An unknown id is the error `no_such_job`. */
export interface JobQueue {
  /**
   * Takes a call as far as `invoke` would before the `execute` phase, and stores it. There is no job
   * if the call failed, or an interceptor answered it; `outcome` then says how.
   */
  start(
    path: string,
    input?: unknown,
    options?: InvokeOptions & JobOptions,
  ): Promise<{ readonly outcome: Outcome; readonly job?: JobRecord }>;
  get(id: string, access?: JobAccess): Promise<JobRecord>;
  /** The newest first, and 20 of them by default. */
  list(filter?: JobAccess & { status?: JobStatus; limit?: number }): Promise<JobRecord[]>;
  /** A job that has ended stays as it is. */
  cancel(id: string, access?: JobAccess): Promise<JobRecord>;
  /** How the job ends, as `invoke` would have told it. A stream's items come as a list. */
  wait(
    id: string,
    options?: JobAccess & { readonly signal?: AbortSignal },
  ): Promise<Outcome & { readonly streamed?: boolean }>;
  /** What the job has printed so far, without its errors and warnings. */
  output(id: string, access?: JobAccess): AsyncIterable<string>;
  /** Starts a worker in this process. It fires no schedules. */
  work(options?: JobWorkerOptions): JobWorker;
  /** Stops its workers, and lets go of the store. */
  close(): Promise<void>;
}

/** Runs calls in the background. */
export interface Jobs {
  /** Whether it was told how to make a job's context from its caller. */
  readonly makesContext: boolean;
  /** Why a worker would not use a schedule, if there is a reason. */
  scheduleProblem(schedule: Schedule): Promise<string | undefined>;
  /** The store is opened when it is first needed. `runtime` says where to look for it. */
  open(
    program: AnyProgram,
    options?: { readonly store?: string; readonly runtime?: Partial<Runtime> },
  ): Promise<JobQueue>;
}

/** What a field had when its call was put off. Without a `value` it had none, and gets none later. */
export interface KeptValue {
  readonly name: string;
  /** Read by the field's type, and not yet by its schema. */
  readonly value?: unknown;
  readonly origin?: ValueOrigin;
}

/** What a command keeps with a job beside its input, such as the routine as it is now. */
export interface Keepsake {
  /** Becomes `ctx.job.kept`. */
  readonly data: unknown;
  /** What the worker calls if the command is gone, or no longer takes the job's input. */
  readonly fallback?: { readonly path: string; readonly input: object };
  /**
   * Whether the command has to hear of a cancel, even one that comes while no worker has the job. A
   * worker then replays the finished steps, and aborts at the first other one.
   */
  readonly cleansUp?: boolean;
}

/** One command's own part in starting a job. */
export interface JobKeeper {
  /** The file that defines the command, where two projects may each have one of its name. */
  readonly file?: string;
  /** Gets the checked call. What it throws keeps the job from being stored. */
  keep(ctx: InvocationContext): Promise<Keepsake>;
}

/**
 * The job that a call runs in. Its steps and waits throw the error `interrupted` when the job leaves
 * this worker, to go on later. What the call gives after that is dropped.
 */
export interface RunningJob {
  readonly id: string;
  /** What the command's `jobKeeper` kept. */
  readonly kept: unknown;
  /** Told of each call in the job, just before its `execute` phase. */
  enter(ctx: InvocationContext): void;
  /** Gives what `work` gave, now or in an earlier run. `failed` tells how to show that. */
  step<T>(name: string, work: () => Awaitable<T>, failed?: (value: T) => boolean): Promise<T>;
  /** Waits so many milliseconds from when it was first called. */
  sleep(name: string, duration: number, signal: AbortSignal): Promise<void>;
  /** Waits for `jobs approve` or `jobs reject`. */
  approval(
    name: string,
    request: { readonly message: string; readonly timeout?: number },
    signal: AbortSignal,
  ): Promise<'approved' | 'rejected' | 'timeout'>;
  /** Gives the text that `jobs wait` prints at a terminal, in place of the result. */
  summarize(text: string): void;
  /** Has a finished step run again, if the job fails and is retried. */
  redo(name: string): void;
  /** Lets steps refer to a secret. A replay that is not told again asks the environment and vault. */
  nameSecret(name: string, value: string): void;
}
