import { type } from 'arktype';
import { createProgram, type WrapResult, wrap } from 'polyverb';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const schema = z.object({ message: z.string(), all: z.boolean() });
const commit = createProgram('app').arguments(schema);

const program = commit.action(
  wrap({
    command: 'git',
    schema(args) {
      expectTypeOf(args).toEqualTypeOf<{ message: string; all: boolean }>();
      return { m: args.message };
    },
  }),
);
expectTypeOf(await program.run('', { message: 'hi' })).toEqualTypeOf<WrapResult>();

commit.action(wrap({ command: 'git' }));
commit.action(wrap({ command: 'git', schema: schema.transform((args) => ({ m: args.message })) }));
commit.action(wrap({ command: 'git', schema: type({ message: 'string' }) }));
// @ts-expect-error There is no such argument.
commit.action(wrap({ command: 'git', schema: (args) => ({ m: args.mesage }) }));
// @ts-expect-error The schema takes another type.
commit.action(wrap({ command: 'git', schema: z.object({ message: z.number() }) }));
