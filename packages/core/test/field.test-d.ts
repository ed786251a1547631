import { createProgram, type StandardSchemaV1 } from '@polyverb/core';
import { field } from '@polyverb/core/field';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

declare function sides<Schema extends StandardSchemaV1>(
  schema: Schema,
): [StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>];

// What each takes, and what it gives.
expectTypeOf(sides(field.string())).toEqualTypeOf<[string, string]>();
expectTypeOf(sides(field.number())).toEqualTypeOf<[number, number]>();
expectTypeOf(sides(field.integer())).toEqualTypeOf<[number, number]>();
expectTypeOf(sides(field.boolean())).toEqualTypeOf<[boolean, boolean]>();
expectTypeOf(sides(field.enum(['a', 1]))).toEqualTypeOf<['a' | 1, 'a' | 1]>();
expectTypeOf(sides(field.custom((text) => new Date(text)))).toEqualTypeOf<[string, Date]>();
expectTypeOf(sides(field.custom(async (text) => text.length))).toEqualTypeOf<[string, number]>();
expectTypeOf(sides(field.array(z.string().transform(Number)))).toEqualTypeOf<
  [readonly string[], number[]]
>();
expectTypeOf(sides(field.stream())[1]).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(sides(field.stream(z.object({ id: z.number() })))[1]).toEqualTypeOf<
  AsyncIterable<{ id: number }>
>();

// The modifiers, in any order.
expectTypeOf(sides(field.string().describe('').optional().meta({ flags: 's' }))).toEqualTypeOf<
  [string | undefined, string | undefined]
>();
expectTypeOf(sides(field.number().optional().default(1))).toEqualTypeOf<
  [number | undefined, number]
>();
expectTypeOf(sides(field.custom(Number).default(() => 1))).toEqualTypeOf<
  [string | undefined, number]
>();

// In a command.
const program = createProgram('app')
  .arguments({
    name: field.string(),
    note: field.string().optional(),
    level: field.enum(['low', 'high']).default('low'),
    force: field.boolean(),
  })
  .action((args) => {
    expectTypeOf(args).toEqualTypeOf<{
      name: string;
      note?: string | undefined;
      level: 'low' | 'high';
      force: boolean;
    }>();
  });
program.run('', { name: 'x' });
// @ts-expect-error The name is required.
program.run('', { force: true });
// @ts-expect-error Not one of the choices.
program.run('', { name: 'x', level: 'mid' });

// @ts-expect-error A default is one of the choices.
field.enum(['low', 'high']).default('mid');
// @ts-expect-error A default is what the field gives, not what it takes.
field.custom(Number).default('1');
// @ts-expect-error An item is a schema.
field.array('string');
// @ts-expect-error The key is `flags`.
field.string().meta({ flag: 's' });
