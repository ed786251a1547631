import { ActionError, createProgram, field } from 'polyverb';
import * as z from 'zod';

/** The commands that have seen their signal abort, or their stream closed. */
export const ended: string[] = [];

export const program = createProgram('app')
  .command('tasks', (tasks) =>
    tasks
      .command('add', (c) =>
        c
          .arguments(
            z.object({
              title: z.string().min(1),
              due: z.date().optional(),
              big: z.bigint().optional(),
            }),
          )
          .action(({ title, due, big }) => ({ title, due, big, tags: new Set(['a']) })),
      )
      .command('clear', (c) => c.configure({ http: { status: 204 } }).action(() => {})),
  )
  .command('count', (c) =>
    c.arguments({ fail: field.boolean() }).action(async function* ({ fail }) {
      yield { ok: false, at: new Date(0), text: 'a\n\nb\u2028é' };
      if (fail) throw new ActionError('it broke', { code: 'broke' });
    }),
  )
  .command('tail', (c) =>
    c.action(async function* (_, { signal }) {
      yield 1;
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      ended.push('tail');
    }),
  )
  .command('sum', (c) =>
    c.arguments({ numbers: field.stream(field.number()) }).action(async ({ numbers }) => {
      let sum = 0;
      for await (const number of numbers) sum += number;
      return sum;
    }),
  )
  .command('join', (c) =>
    c
      .arguments({ parts: field.array(field.file({ maxBytes: 10 })), name: field.string() })
      .action(({ parts, name }) => new File(parts, name, { type: 'application/json' })),
  )
  .command('raw', (c) => c.action(() => new Response('gone', { status: 410 })))
  .command('busy', (c) =>
    c.action(() => {
      const headers = { 'Retry-After': '5' };
      throw new ActionError('later', { code: 'busy', status: 429, headers, details: { n: 1 } });
    }),
  );
