import type { Builder } from '@polyverb/contracts';
import type { RoutinesOptions } from '../extension.ts';
import { eachRoutine } from './each-routine.ts';

type Define = (command: Builder, options: RoutinesOptions) => Builder;

interface Verb {
  readonly names: readonly [string, ...string[]];
  readonly description: string;
  readonly mutation: boolean;
  load(): Promise<Define>;
}

const VERBS: readonly Verb[] = [
  {
    names: ['list', 'ls'],
    description: 'List the routines',
    mutation: false,
    load: async () => (await import('./inspect.ts')).list,
  },
  {
    names: ['create'],
    description: 'Start a new routine',
    mutation: true,
    load: async () => (await import('./change.ts')).create,
  },
  {
    names: ['show'],
    description: "Print a routine's file",
    mutation: false,
    load: async () => (await import('./inspect.ts')).show,
  },
  {
    names: ['edit'],
    description: 'Open a routine in your editor',
    mutation: true,
    load: async () => (await import('./change.ts')).edit,
  },
  {
    names: ['remove', 'rm'],
    description: 'Delete a routine',
    mutation: true,
    load: async () => (await import('./change.ts')).remove,
  },
  {
    names: ['check'],
    description: 'Find the mistakes in routines, and run nothing',
    mutation: false,
    load: async () => (await import('./inspect.ts')).check,
  },
  {
    names: ['run'],
    description: 'Run a routine',
    mutation: true,
    load: async () => (await import('./run.ts')).run,
  },
];

/** Defines `routines`. Remote callers reach the routines themselves, and none of the verbs. */
export function routinesGroup(options: RoutinesOptions): (group: Builder) => Builder {
  const withVerb = (group: Builder, { names, load, ...config }: Verb): Builder =>
    group.lazy(names, { ...config, expose: false }, async () => {
      const define = await load();
      return { default: (command: Builder) => define(command, options) };
    });
  const withEach = eachRoutine(
    options,
    VERBS.flatMap(({ names }) => names),
  );
  return (group) => withEach(VERBS.reduce(withVerb, group));
}
