import type { Builder } from '@polyverb/contracts';
import type { JobsOptions } from '../extension.ts';

type Define = (command: Builder, options: JobsOptions) => Builder;
type Verb = readonly [description: string, mutation: boolean, load: () => Promise<Define>];

const changing = (): Promise<typeof import('./change.ts')> => import('./change.ts');
const inspecting = (): Promise<typeof import('./inspect.ts')> => import('./inspect.ts');
const following = (): Promise<typeof import('./follow.ts')> => import('./follow.ts');

const VERBS: Record<string, Verb> = {
  start: ['Start a command as a job', true, async () => (await import('./start.ts')).start],
  list: ['List the newest jobs', false, async () => (await inspecting()).list],
  show: ["Show a job's status, steps and result", false, async () => (await inspecting()).show],
  logs: ['Print what a job has printed', false, async () => (await following()).logs],
  wait: ['Wait for a job, and print its result', false, async () => (await following()).wait],
  cancel: ['Stop a job', true, async () => (await changing()).cancel],
  retry: ['Go on from the step that failed', true, async () => (await changing()).retry],
  approve: ['Say yes to an approval step', true, async () => (await changing()).approve],
  reject: ['Say no to an approval step', true, async () => (await changing()).reject],
  prune: ['Remove old jobs', true, async () => (await changing()).prune],
  worker: ['Run jobs and fire schedules', true, async () => (await import('./worker.ts')).worker],
  schedules: ['List the schedules', false, async () => (await import('./schedules.ts')).schedules],
};

/** Defines `jobs`. It is a built-in, so no remote caller reaches it. */
export function jobsGroup(group: Builder, options: JobsOptions): Builder {
  return Object.entries(VERBS).reduce<Builder>(
    (builder, [name, [description, mutation, load]]) =>
      builder.lazy(name, { description, mutation }, async () => {
        const define = await load();
        return { default: (command: Builder) => define(command, options) };
      }),
    group,
  );
}
