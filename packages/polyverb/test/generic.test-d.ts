import {
  type Builder,
  type CommandBuilder,
  type CommandOf,
  createProgram,
  defineCommand,
  field,
  type Scope,
} from 'polyverb';
import { expectTypeOf } from 'vitest';

// A command in another file knows its parent's context and globals.
const root = createProgram('app')
  .context<{ db: string }>()
  .globals({ stage: field.string().default('dev') })
  .derive(() => ({ user: 'root' }));
const seed = (c: CommandOf<typeof root>) =>
  c.arguments({ rows: field.integer() }).action((args, { context }) => {
    expectTypeOf(args).toEqualTypeOf<{ stage: string; rows: number }>();
    expectTypeOf(context).toEqualTypeOf<{ db: string; user: string }>();
    return args.rows;
  });
const app = root
  .globals({ loud: field.boolean() })
  .command(['seed', 's'], seed)
  .command('db', (db) => db.command('seed', defineCommand(seed)))
  .lazy('later', {}, async () => ({ default: seed }));
const options = { context: { db: '' } };
expectTypeOf(await app.run('seed', { rows: 1, loud: true }, options)).toEqualTypeOf<number>();
expectTypeOf(await app.run('db seed', { rows: 1, stage: 'x' }, options)).toEqualTypeOf<number>();
expectTypeOf(await app.run('later', { rows: 1 }, options)).toEqualTypeOf<number>();
// @ts-expect-error another parent has neither
createProgram('other').command('seed', seed);

// The checks that give a sentence let generic code through, and still refuse what is wrong in it.
const who = (c: CommandBuilder<{ user: string }>) => c.action((_, { context }) => context.user);
export const byContext = <Context extends { user: string }>(b: CommandBuilder<Context>) => [
  b.command('who', who),
  b.command(['who', 'w'], (c) => c.action(() => 1)),
  b.lazy('who', {}, async () => ({ default: who })),
  b.extend(who),
];
export const byScope = <S extends Scope<{ user: string }, object, object, object>>(
  b: Builder<S>,
) => [b.command('who', who), b.extend(who)];
export const byName = <Name extends string>(name: Name) => root.command(name, who);
export const lacking = <Context extends object>(b: CommandBuilder<Context>) =>
  // @ts-expect-error this context may have no user
  b.command('who', who);

// A generic callback is given the builder itself.
const described = <B extends Builder>(builder: B): B => builder.configure({ title: 'Seed' });
const kept = app.extend(described).command('seed', described);
expectTypeOf(await kept.run('seed', { rows: 1 }, options)).toEqualTypeOf<number>();
