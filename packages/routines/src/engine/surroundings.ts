import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { resolvePath } from '@polyverb/lib-files';
import type { SpawningStep } from '../definition/types.ts';
import { type Lookup, renderText } from '../templates/render.ts';
import type { Session } from './session.ts';

/** What a step takes from the routines and steps around it, unless it has its own. */
export interface Surroundings {
  readonly cwd: string | undefined;
  /** What is added to the run's environment. */
  readonly env: Readonly<Record<string, string>>;
  /** The milliseconds that it gets to end by itself, once it has been told to. */
  readonly grace: number;
}

/** All that one attempt at a step needs. */
export interface Task extends Surroundings {
  readonly session: Session;
  /** What messages call it. */
  readonly label: string;
  readonly lookup: Lookup;
  readonly signal: AbortSignal;
}

/** Those of the run itself. */
export function outermost({ ctx }: Session): Surroundings {
  return { cwd: ctx.runtime.cwd, env: {}, grace: 2000 };
}

function folderOf(path: string, outer: Surroundings, { ctx }: Session): string {
  if (!/^~($|[/\\])/.test(path)) return resolvePath(outer, path);
  // No shell reads a routine, so one of its steps can have made a folder that is named "~".
  const literal = outer.cwd && join(outer.cwd, path);
  if (literal && existsSync(literal)) return literal;
  const { HOME, USERPROFILE } = ctx.runtime.env;
  return join(HOME || USERPROFILE || homedir(), path.slice(1));
}

/** The surroundings, with the `cwd` and `env` of a routine or a step applied. */
export function inside(
  { cwd, env = {} }: Pick<SpawningStep, 'cwd' | 'env'>,
  outer: Surroundings,
  lookup: Lookup,
  session: Session,
): Surroundings {
  const own = Object.entries(env).map(([name, value]) => [name, renderText(value, lookup)]);
  return {
    cwd: cwd === undefined ? outer.cwd : folderOf(renderText(cwd, lookup), outer, session),
    env: { ...outer.env, ...Object.fromEntries(own) },
    grace: outer.grace,
  };
}
