import { type ActionContext, type JobWorkerOptions, PolyverbError } from '@polyverb/contracts';
import { type FieldSchema, field } from '@polyverb/lib-field';
import type { JobsOptions } from '../extension.ts';
import { Queue } from '../queue.ts';

export const idField: FieldSchema<string> = field.string().describe("The job's id");

/** How the user types another of the `jobs` commands. */
export const lineFor = (ctx: ActionContext, rest: string): string =>
  `"${ctx.command.parent?.fullName} ${rest}"`;

/** Does a command's work on the program's queue, and closes that. */
export async function withQueue<T>(
  ctx: ActionContext,
  options: JobsOptions,
  work: (queue: Queue) => Promise<T>,
): Promise<T> {
  const queue = await Queue.open(ctx.program, options, ctx.runtime);
  try {
    return await work(queue);
  } catch (error) {
    if (error instanceof PolyverbError && error.code === 'no_such_job') {
      error.suggestions = [`Run ${lineFor(ctx, 'list')} to see the ids.`];
    }
    throw error;
  } finally {
    await queue.close();
  }
}

/** What the jobs that a command runs get from it. */
export function inherited({ context, runtime }: ActionContext): JobWorkerOptions {
  const { env, cwd, config, error } = runtime;
  return { context, runtime: { env, cwd, config, error } };
}
