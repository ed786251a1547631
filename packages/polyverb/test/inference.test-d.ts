import { type } from 'arktype';
import {
  type AnyProgram,
  type CommandBuilder,
  createProgram,
  defineCommand,
  defineInterceptor,
  field,
  type InferArgsInput,
  type InferArgsOutput,
  type InferCommand,
  type InferContext,
} from 'polyverb';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

// Arguments, with each library.
createProgram('a')
  .arguments(z.object({ n: z.number().default(1), s: z.string().transform((s) => s.length) }))
  .action((args) => expectTypeOf(args).toEqualTypeOf<{ n: number; s: number }>());
createProgram('a')
  .arguments(v.object({ n: v.optional(v.number(), 1) }), { positional: ['n'] })
  .action((args) => expectTypeOf(args).toEqualTypeOf<{ n: number }>());
createProgram('a')
  .arguments(type({ n: 'number', 's?': 'string' }), { positional: ['s'] })
  .action((args) => expectTypeOf(args).toEqualTypeOf<{ n: number; s?: string }>());
createProgram('a')
  .arguments({ n: field.number().default(1), e: field.enum(['x', 'y']), s: z.string().optional() })
  .action((args) =>
    expectTypeOf(args).toEqualTypeOf<{ n: number; e: 'x' | 'y'; s?: string | undefined }>(),
  );
createProgram('a')
  .globals({ loud: field.boolean() })
  .arguments(
    z.discriminatedUnion('to', [
      z.object({ to: z.literal('file'), path: z.string() }),
      z.object({ to: z.literal('url'), href: z.string() }),
    ]),
    { fields: { href: { flags: 'u' } } },
  )
  .action((args) => (args.to === 'file' ? args.path : args.href + args.loud));

// @ts-expect-error no such field
createProgram('a').arguments(z.object({ n: z.number() }), { positional: ['m'] });
// @ts-expect-error no such field
createProgram('a').arguments(z.object({ n: z.number() }), { fields: { m: { flags: 'm' } } });
// @ts-expect-error not a schema
createProgram('a').arguments({ n: 1 });
// @ts-expect-error the callback must return its builder
createProgram('a').command('x', () => {});
createProgram('a')
  .returns(z.number())
  // @ts-expect-error the result must fit
  .action(() => 'text');

// Paths, inputs and results.
const auth = defineInterceptor({ name: 'auth' })
  .provides<{ user: string }>()
  .factory(() => ({ execute: (_ctx, next) => next({ context: { user: 'root' } }) }));
const seed = defineCommand((c: CommandBuilder<{ user: string }>) =>
  c
    .arguments({ rows: field.integer() })
    .action((args, ctx) => [ctx.context.user, args.rows] as const),
);
const cache = createProgram('cache').command('clear', (c) => c.action(() => true));

const app = createProgram('app')
  .globals(z.object({ stage: z.enum(['dev', 'prod']).default('dev') }))
  .intercept(auth)
  .derive(async (args, ctx) => ({ url: `${ctx.context.user}@${args.stage}` }))
  .command(['db', 'd'], (db) =>
    db
      .command('up', (c) =>
        c
          .arguments(z.object({ steps: z.number(), force: z.boolean() }))
          .action(async (args, ctx) => {
            expectTypeOf(args).toEqualTypeOf<{
              stage: 'dev' | 'prod';
              steps: number;
              force: boolean;
            }>();
            expectTypeOf(ctx.context).toEqualTypeOf<{ user: string; url: string }>();
            return { applied: args.steps };
          }),
      )
      .lazy('seed', { description: 'Seed' }, async () => ({ default: seed })),
  )
  .command('tail', (c) =>
    c.action(async function* () {
      yield 1;
    }),
  )
  .command('when', (c) => c.returns(z.string().transform((s) => new Date(s))).action(() => '2026'))
  .mount('cache', cache);

expectTypeOf(await app.run('db up', { steps: 1 })).toEqualTypeOf<{ applied: number }>();
expectTypeOf(await app.run('db seed', { rows: 1, stage: 'prod' })).toEqualTypeOf<
  readonly [string, number]
>();
expectTypeOf(await app.run('cache clear')).toEqualTypeOf<boolean>();
expectTypeOf(await app.run('tail')).toEqualTypeOf<AsyncIterable<number>>();
expectTypeOf(await app.run('when')).toEqualTypeOf<Date>();
expectTypeOf(await app.api().db.up({ steps: 1 })).toEqualTypeOf<{ applied: number }>();
expectTypeOf(await app.api().cache.clear({ stage: 'prod' })).toEqualTypeOf<boolean>();
expectTypeOf(app.help()).toEqualTypeOf<Promise<string>>();
expectTypeOf(app).toExtend<AnyProgram>();

type Up = InferCommand<typeof app, 'db up'>;
expectTypeOf<InferArgsOutput<Up>>().toEqualTypeOf<{
  stage: 'dev' | 'prod';
  steps: number;
  force: boolean;
}>();
expectTypeOf<InferArgsInput<Up>>().toEqualTypeOf<{
  stage?: 'dev' | 'prod' | undefined;
  steps: number;
  force?: boolean;
}>();
expectTypeOf<InferContext<Up>>().toEqualTypeOf<{ user: string; url: string }>();

// @ts-expect-error no such path
app.run('db down');
// @ts-expect-error a group has no action
app.run('db');
// @ts-expect-error a required field is missing
app.run('db up', {});
// @ts-expect-error so are all the arguments
app.run('db up');
// @ts-expect-error the wrong type
app.run('db up', { steps: '1' });
// @ts-expect-error an unknown field
app.run('db up', { steps: 1, step: 2 });
// @ts-expect-error a global of the wrong type
app.api().cache.clear({ stage: 'test' });
// @ts-expect-error no such command
app.api().db.down();
// @ts-expect-error the module needs a user in the context
createProgram('a').lazy('seed', {}, async () => ({ default: seed }));

// The same name again.
const merged = app.command('db', (db) =>
  db.command('up', (c) =>
    c.action(async (args, ctx, base) => `${args.steps}: ${(await base(args, ctx)).applied}`),
  ),
);
expectTypeOf(await merged.run('db up', { steps: 1 })).toEqualTypeOf<string>();
expectTypeOf(await merged.run('db seed', { rows: 1 })).toEqualTypeOf<readonly [string, number]>();

// Context that must be passed in.
type Db = { query(): number };
const db: Db = { query: () => 1 };
const needy = createProgram('needy')
  .context<{ db: Db }>()
  .command('count', (c) =>
    c.context(({ db }) => ({ rows: db.query() })).action((_, ctx) => ctx.context.rows),
  );
expectTypeOf(await needy.run('count', {}, { context: { db } })).toEqualTypeOf<number>();
expectTypeOf(await needy.api({ context: { db } }).count()).toEqualTypeOf<number>();
needy.cli({ context: { db } });
// @ts-expect-error the context is missing
needy.cli();
// @ts-expect-error the context is missing
needy.eval('count');
// @ts-expect-error the context is missing
needy.run('count', {});
// @ts-expect-error the context is missing
needy.api().count();
// @ts-expect-error the context is wrong
needy.cli({ context: { db: 1 } });
const below = createProgram('a').command('x', (c) => c.context<{ db: Db }>());
// @ts-expect-error a subcommand's need is the program's
below.cli();
// @ts-expect-error and so is a mounted program's
createProgram('a').mount('n', needy).cli();
createProgram('a')
  .context(() => ({ db }))
  .mount('n', needy)
  .cli();
createProgram('a')
  .mount('n', needy, { context: () => ({ db }) })
  .cli();
// @ts-expect-error the mounted program needs a db
createProgram('a').mount('n', needy, { context: () => ({}) });

// Interceptors.
const audit = defineInterceptor({ name: 'audit' })
  .requires<{ user: string }>()
  .factory(() => ({ execute: (ctx, next) => ctx.context.user.length > 0 && next() }));
createProgram('a').intercept(auth).intercept(audit);
// @ts-expect-error nothing provides a user
createProgram('a').intercept(audit);
defineInterceptor({ name: 'bad' })
  .provides<{ user: string }>()
  // @ts-expect-error not what it provides
  .factory(() => ({ execute: (_ctx, next) => next({ context: { user: 1 } }) }));

// Extensions.
const withRegion = () => (builder: CommandBuilder) =>
  builder
    .globals({ region: field.string().default('eu') })
    .derive((args) => ({ endpoint: `${args.region}.example` }))
    .command('where', (c) => c.action((_, ctx) => ctx.context.endpoint));
const extended = app
  .extend(withRegion())
  .extend((builder) => builder.command('who', (c) => c.action((_, ctx) => ctx.context.user)))
  .command('all', (c) =>
    c.action((args, ctx) => {
      expectTypeOf(args).toEqualTypeOf<{ stage: 'dev' | 'prod'; region: string }>();
      expectTypeOf(ctx.context).toEqualTypeOf<{ user: string; url: string; endpoint: string }>();
    }),
  );
expectTypeOf(await extended.run('where')).toEqualTypeOf<string>();
expectTypeOf(await extended.run('who')).toEqualTypeOf<string>();
expectTypeOf(await extended.run('db up', { steps: 1, region: 'us' })).toEqualTypeOf<{
  applied: number;
}>();
expectTypeOf(extended.help).toBeFunction();
// @ts-expect-error this extension needs a db in the context
createProgram('a').extend((builder: CommandBuilder<{ db: Db }>) => builder);

// Commands added in a loop.
let looped = createProgram('looped');
for (const name of ['a', 'b']) looped = looped.command(name, (c) => c.action(() => name));
