import type { Extension, JobCaller, Jobs } from '@polyverb/contracts';

/** What `withJobs` takes. */
export interface JobsOptions {
  /** A file or a `postgres://` URL. By default `POLYVERB_JOBS`, or else a file in `POLYVERB_HOME`. */
  readonly store?: string;
  /** Makes the context of a job from who started it. It is called each time that a job goes on. */
  readonly context?: (caller: JobCaller) => unknown;
}

/** The `jobs` service. Nothing more is loaded until it is opened. */
export function jobsService(options: JobsOptions): Jobs {
  return {
    makesContext: options.context !== undefined,
    async scheduleProblem(schedule) {
      const { timingOf } = await import('./schedules/timing.ts');
      try {
        timingOf(schedule);
        return undefined;
      } catch (error) {
        return Object(error).message;
      }
    },
    async open(program, { store = options.store, runtime } = {}) {
      const { Queue } = await import('./queue.ts');
      return Queue.open(program, { ...options, store }, runtime);
    },
  };
}

/** Adds `jobs start`, `jobs worker` and the rest, and lets the servers run calls as jobs. */
export function withJobs(options: JobsOptions = {}): Extension {
  return (builder) =>
    builder.feature({
      id: 'jobs',
      services: { jobs: jobsService(options) },
      commands: [
        {
          name: 'jobs',
          description: 'Run commands in the background',
          build: async (group) => (await import('./commands/group.ts')).jobsGroup(group, options),
        },
      ],
    });
}
