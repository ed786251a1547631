import { createProgram } from 'polyverb';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';
import { jobs } from '../src/index.ts';

const program = createProgram('app')
  .command('add', (c) =>
    c.arguments(z.object({ n: z.number() })).action(({ n }, ctx) => ctx.step('a', () => ({ n }))),
  )
  .command('count', (c) =>
    c.action(async function* () {
      yield 'one';
    }),
  );
const client = jobs(program);

expectTypeOf(await client.wait(await client.start('add', { n: 1 }))).toEqualTypeOf<{ n: number }>();
expectTypeOf(await client.wait(await client.start('count'))).toEqualTypeOf<string[]>();
expectTypeOf(await client.wait('an id')).toBeUnknown();

// @ts-expect-error There is no such command.
client.start('sub', { n: 1 });
// @ts-expect-error It takes a number.
client.start('add', { n: '1' });
// @ts-expect-error It needs its arguments.
client.start('add');
