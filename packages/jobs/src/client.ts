import type {
  AnyProgram,
  InferArgsInput,
  InferCommand,
  InferResult,
  JobOptions,
  JobRecord,
  JobStatus,
  JobWorker,
  JobWorkerOptions,
  RunnablePath,
  RunOptions,
  Typed,
} from '@polyverb/contracts';
import { jobsService } from './extension.ts';
import type { Queue } from './queue.ts';

/** A job whose result's type is known. */
export interface StartedJob<Result = unknown> extends JobRecord {
  /** It does not exist at run time. */
  readonly '~result'?: Result;
}

type Collected<Result> = Result extends AsyncIterable<infer Item> ? Item[] : Result;
type StartOptions = Pick<JobOptions, 'key' | 'at'>;
type Call<Args> = object extends Args
  ? [args?: Args, options?: StartOptions]
  : [args: Args, options?: StartOptions];

/** A program's jobs, from code. */
export interface JobsClient<T extends Typed> {
  /** Checks the arguments, and stores the job. */
  start<Path extends RunnablePath<T> & string>(
    path: Path,
    ...call: Call<InferArgsInput<InferCommand<T, Path>>>
  ): Promise<StartedJob<Collected<InferResult<InferCommand<T, Path>>>>>;
  get(job: string | JobRecord): Promise<JobRecord>;
  /** Gives the result or throws the error, as `run()` does. `signal` ends the wait, not the job. */
  wait<Result = unknown>(
    job: string | StartedJob<Result>,
    options?: { readonly signal?: AbortSignal },
  ): Promise<Result>;
  cancel(job: string | JobRecord): Promise<JobRecord>;
  /** The newest first, and 20 of them by default. */
  list(filter?: { status?: JobStatus; limit?: number }): Promise<JobRecord[]>;
  /** Starts a worker in this process. It fires no schedules. */
  work(options?: Pick<JobWorkerOptions, 'concurrency'>): Promise<JobWorker>;
  /** Stops its workers, and lets go of the store. */
  close(): Promise<void>;
}

const idOf = (job: string | JobRecord): string => (typeof job === 'string' ? job : job.id);

/** The jobs of a program. The store is opened when it is first needed. */
export function jobs<T extends Typed & Pick<AnyProgram, 'name'>>(
  program: T,
  options: Pick<RunOptions, 'context' | 'runtime'> & { readonly store?: string } = {},
): JobsClient<T> {
  const { store, ...shared } = options;
  const loose = program as unknown as AnyProgram;
  let opened: Promise<Queue> | undefined;
  const open = (): Promise<Queue> => {
    opened ??= loose.find('').then(({ services: { jobs: service = jobsService({}) } }) => {
      return service.open(loose, { store, runtime: shared.runtime }) as Promise<Queue>;
    });
    return opened;
  };
  return {
    async start(path, ...[args, { key, at } = {}]) {
      const call = { ...shared, key, at, encoding: 'typed', interactive: false } as const;
      const { job } = await (await open()).startOrThrow({ path, input: args }, call);
      return job;
    },
    get: async (job) => (await open()).get(idOf(job)),
    async wait(job, { signal } = {}) {
      const { attending } = await import('./worker/attend.ts');
      const queue = await open();
      const id = idOf(job);
      const outcome = await attending(queue, id, shared, (look) =>
        queue.wait(id, { signal, look }),
      );
      if (!outcome.ok) throw outcome.error;
      return outcome.result as never;
    },
    cancel: async (job) => (await open()).cancel(idOf(job)),
    list: async (filter) => (await open()).list(filter),
    work: async (given) => (await open()).work({ ...shared, ...given }),
    close: async () => (await opened)?.close(),
  };
}
