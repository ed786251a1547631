import {
  type AnyProgram,
  type Auth,
  type Command,
  type InvokeOptions,
  type JobAccess,
  type JobQueue,
  type JobRecord,
  type Jobs,
  type JobWorker,
  quote,
} from '@polyverb/contracts';
import { type HandlerOptions, serverLog } from './options.ts';

/** The milliseconds between two looks at whether a mounted handler's worker is still needed. */
const LOOK = 1000;

/** What the jobs of a server depend on. */
export type JobSettings = Pick<HandlerOptions, 'context' | 'runtime' | 'jobWorker'>;

/** Callers who have not signed in are one owner. A job that was started locally has none. */
function accessOf(auth: Auth | undefined): JobAccess {
  return { owner: auth ? JSON.stringify([auth.issuer ?? '', auth.subject]) : 'anonymous' };
}

/** Whether a job is over. */
export const hasEnded = ({ status }: JobRecord): boolean =>
  status === 'succeeded' || status === 'failed' || status === 'cancelled';

/** Why a server can run no call as a job, if it cannot. */
export function jobObstacle({ services }: Command, { context }: JobSettings): string | undefined {
  if (!services.jobs) return 'the program has no withJobs(), from polyverb/jobs';
  if (typeof context !== 'function' || services.jobs.makesContext) return undefined;
  return 'the server makes a context for each request, and withJobs() has no context option';
}

/** Tells whoever runs a server that it ignores a command's `background`. */
export function warnOfDirect(command: Command, obstacle: string, settings: JobSettings): void {
  const name = quote(command.fullName);
  serverLog(settings)(`warning: ${name} does not run in the background: ${obstacle}\n`);
}

/** The store and the worker of one server. Neither exists until a caller needs a job. */
export class ServerJobs {
  readonly #program: AnyProgram;
  readonly #settings: JobSettings;
  readonly #mounted: boolean;
  #opened: Promise<JobQueue> | undefined;
  #worker: JobWorker | undefined;
  /** How often a worker has been asked for. */
  #demands = 0;
  #closed = false;

  /** Nobody closes a `mounted` handler, so its worker stops whenever no job is left. */
  constructor(program: AnyProgram, settings: JobSettings, mounted: boolean) {
    this.#program = program;
    this.#settings = settings;
    this.#mounted = mounted;
  }

  queue(): Promise<JobQueue> {
    const { runtime } = this.#settings;
    this.#opened ??= this.#program
      .find('')
      .then(({ services }) => (services.jobs as Jobs).open(this.#program, { runtime }));
    return this.#opened;
  }

  /** Checks a call as `invoke` would, and stores it as a job of its caller's. */
  async start(
    path: string,
    input: unknown,
    options: InvokeOptions & { readonly key?: string },
  ): ReturnType<JobQueue['start']> {
    const queue = await this.queue();
    const started = await queue.start(path, input, { ...options, ...accessOf(options.auth) });
    if (started.job) this.#seeTo(started.job, queue);
    return started;
  }

  /** One of a caller's jobs. Asking for it has it go on after the server was restarted. */
  async get(id: string, auth: Auth | undefined): Promise<JobRecord> {
    const queue = await this.queue();
    const job = await queue.get(id, accessOf(auth));
    this.#seeTo(job, queue);
    return job;
  }

  /** Gives running steps `grace` milliseconds. Jobs that have not ended stay in the store. */
  async close(grace = 10_000): Promise<void> {
    this.#closed = true;
    await this.#worker?.stop(grace);
    await (await this.#opened?.catch(() => undefined))?.close();
  }

  #seeTo(job: JobRecord, queue: JobQueue): void {
    const { jobWorker = true, context, runtime } = this.#settings;
    if (!jobWorker || this.#closed || hasEnded(job)) return;
    this.#demands++;
    if (this.#worker) return;
    const shared = typeof context === 'function' ? undefined : context;
    this.#worker = queue.work({ context: shared, runtime });
    if (this.#mounted) void this.#stopWhenIdle(queue);
  }

  async #stopWhenIdle(queue: JobQueue): Promise<void> {
    for (let idle = false; !idle; ) {
      await new Promise((resolve) => setTimeout(resolve, LOOK).unref?.());
      const demands = this.#demands;
      idle = !(await hasWork(queue).catch(() => true)) && demands === this.#demands;
    }
    void this.#worker?.stop();
    this.#worker = undefined;
  }
}

/** `running` is asked for twice, since a job may pass from one status to another meanwhile. */
async function hasWork(queue: JobQueue): Promise<boolean> {
  for (const status of ['queued', 'running', 'waiting', 'running'] as const) {
    if ((await queue.list({ status, limit: 1 })).length > 0) return true;
  }
  return false;
}
