import { createProgram, field } from 'polyverb';
import { expectTypeOf, test } from 'vitest';

test('an answer is typed by the kind of its question', () => {
  createProgram('app').action(async (_, { ask }) => {
    expectTypeOf(await ask({ message: '?' })).toEqualTypeOf<string>();
    expectTypeOf(
      await ask({ message: '?', validate: (text) => text.trim() }),
    ).toEqualTypeOf<string>();
    expectTypeOf(await ask({ message: '?', kind: 'confirm' })).toEqualTypeOf<boolean>();
    const one = await ask({ message: '?', kind: 'select', choices: ['a', { value: 'b' }] });
    expectTypeOf(one).toEqualTypeOf<'a' | 'b'>();
    const some = await ask({ message: '?', kind: 'multiselect', choices: [1, 2], default: [1] });
    expectTypeOf(some).toEqualTypeOf<(1 | 2)[]>();
    // @ts-expect-error The default is none of the choices.
    await ask({ message: '?', kind: 'select', choices: ['a'], default: 'z' });
  });
});

test('confirm gets the arguments that are declared before it', () => {
  createProgram('app')
    .configure({ confirm: ({ id }) => `Delete ${id}?` })
    .configure({ confirm: ({ id }: { id: number }) => id > 0 && 'Sure?' })
    .arguments({ id: field.number() })
    .configure({
      confirm(args) {
        expectTypeOf(args.id).toEqualTypeOf<number>();
        return false;
      },
    });
});
