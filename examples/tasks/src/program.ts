import {
  type Candidate,
  createProgram,
  type Runtime,
  withConfig,
  withEnv,
  withJsonInput,
  withPager,
  withQuery,
} from 'polyverb';
import { withSkill } from 'polyverb/ai';
import { withMan } from 'polyverb/help';
import { withJobs } from 'polyverb/jobs';
import { withInk } from 'polyverb/repl';
import { withRoutines } from 'polyverb/routines';
import * as z from 'zod';
import { Priority, Store, Task } from './store.ts';

// The file is no argument, so that a remote caller cannot choose it.
const storeOf = (env: Runtime['env']): Store => new Store(env.TASKS_FILE || '.task-list.json');

/** Tab offers the numbers of the tasks, each with its title. */
async function taskNumbers(): Promise<Candidate[]> {
  const tasks = await storeOf(process.env).list();
  return tasks.map((task) => ({ value: String(task.id), description: task.title }));
}

const id = z.int().positive().meta({ description: "The task's number", complete: taskNumbers });

export const program = createProgram('tasks')
  .configure({ version: '1.0.0', description: 'Keep a task list' })
  .extend(withEnv({ prefix: false }))
  .extend(withConfig())
  .extend(withSkill())
  .extend(withRoutines())
  .extend(withJobs())
  .extend(withInk())
  .extend(withMan())
  .derive((_args, ctx) => ({ store: storeOf(ctx.runtime.env) }))
  .command(['add', 'a'], (c) =>
    c
      .configure({
        description: 'Add a task',
        mutation: true,
        examples: ['tasks add "Buy milk" -p high'],
      })
      .extend(withJsonInput())
      .arguments(
        z.object({
          title: z.string().min(1).describe('What to do'),
          priority: Priority.default('normal').meta({
            description: 'How urgent it is',
            flags: 'p',
            env: 'TASK_PRIORITY',
          }),
          tags: z
            .array(z.string())
            .default([])
            .meta({ description: 'Labels to file it under', flags: 't' }),
        }),
        { positional: ['title'], interactive: true },
      )
      .returns(Task)
      .action((args, ctx) => ctx.context.store.add(args)),
  )
  .command(['list', 'ls'], (c) =>
    c
      .configure({ description: 'List the open tasks', mutation: false })
      .extend(withQuery())
      .extend(withPager())
      .arguments(
        z.object({
          all: z.boolean().meta({ description: 'Include finished tasks', flags: 'a' }),
          tag: z.string().optional().meta({ description: 'Only tasks with this tag', flags: 't' }),
        }),
      )
      .returns(z.array(Task))
      .action(async ({ all, tag }, ctx) => {
        const tasks = await ctx.context.store.list();
        return tasks.filter((task) => (all || !task.done) && (!tag || task.tags.includes(tag)));
      }),
  )
  .command('done', (c) =>
    c
      .configure({ description: 'Mark a task as finished', mutation: true })
      .arguments(z.object({ id }), { positional: ['id'] })
      .returns(Task)
      .action((args, ctx) => ctx.context.store.update(args.id, () => ({ done: true }))),
  )
  .command(['remove', 'rm'], (c) =>
    c
      .configure({ description: 'Remove a task', mutation: true })
      .arguments(z.object({ id }), { positional: ['id'] })
      .returns(Task)
      .action((args, ctx) => ctx.context.store.remove(args.id)),
  )
  .command('clear', (c) =>
    c
      .configure({
        description: 'Remove the finished tasks',
        async confirm(_args, ctx) {
          const { length } = await storeOf(ctx.runtime.env).finished();
          return length > 0 && `Remove ${length} finished task${length > 1 ? 's' : ''}?`;
        },
      })
      .returns(z.array(Task))
      .action(async (_args, { context: { store }, out }) =>
        out.tasks(
          (await store.finished()).map(({ id, title }) => ({ title, run: () => store.remove(id) })),
        ),
      ),
  )
  // Lazy, so that no other command loads React. Agents are better served by `list`.
  .lazy(
    'board',
    { description: 'Watch the tasks on a live board', expose: false },
    () => import('./board.tsx'),
  )
  .command('tag', (tag) =>
    tag
      .configure({ description: 'File tasks under tags' })
      .command('add', (c) =>
        c
          .configure({ description: 'Add tags to a task', mutation: true })
          .arguments(z.object({ id, tags: z.array(z.string()).describe('The tags to add') }), {
            positional: ['id', '...tags'],
          })
          .returns(Task)
          .action((args, ctx) =>
            ctx.context.store.update(args.id, (task) => ({
              tags: [...new Set([...task.tags, ...args.tags])],
            })),
          ),
      )
      .command('list', (c) =>
        c
          .configure({ description: 'Count the tasks under each tag', mutation: false })
          .action(async (_args, ctx) => {
            const tags = (await ctx.context.store.list()).flatMap((task) => task.tags);
            return [...new Set(tags)].sort().map((name) => ({
              tag: name,
              tasks: tags.filter((one) => one === name).length,
            }));
          }),
      ),
  );
