import { createProgram } from 'polyverb';
import { expectTypeOf, test } from 'vitest';

test('the results of tasks are typed by their place', () => {
  createProgram('app').action(async (_, { out }) => {
    const [count, name] = await out.tasks([
      { title: 'Count', run: async () => Math.random() },
      { title: 'Name', run: ({ signal }) => String(signal.aborted) },
    ]);
    expectTypeOf(count).toEqualTypeOf<number>();
    expectTypeOf(name).toEqualTypeOf<string>();
    const lengths = await out.tasks(['a'].map((title) => ({ title, run: () => title.length })));
    expectTypeOf(lengths).toEqualTypeOf<number[]>();
  });
});
