import { createProgram, withConfig, withEnv } from 'polyverb';
import { withSkill } from 'polyverb/ai';
import { withInk } from 'polyverb/repl';
import * as z from 'zod';
import { Priority, Store, Task } from './store.ts';

const id = z.int().positive().describe("The task's number");

export const program = createProgram('tasks')
  .configure({ version: '1.0.0', description: 'Keep a task list' })
  .extend(withEnv({ prefix: false }))
  .extend(withConfig())
  .extend(withSkill())
  .extend(withInk())
  // The file is no argument, so that a remote caller cannot choose it.
  .derive((_args, ctx) => ({ store: new Store(ctx.runtime.env.TASKS_FILE || '.task-list.json') }))
  .command(['add', 'a'], (c) =>
    c
      .configure({
        description: 'Add a task',
        mutation: true,
        examples: ['tasks add "Buy milk" -p high'],
      })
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
