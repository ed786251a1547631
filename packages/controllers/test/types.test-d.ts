import { createProgram } from 'polyverb';
import { controller, withControllers } from 'polyverb/controllers';
import { expectTypeOf } from 'vitest';

@controller('users')
class Users {}

const program = createProgram('app')
  .context(() => ({ tenant: 'a' }))
  .command('ping', (c) => c.action(() => 1))
  .extend(
    withControllers<{ tenant: string }>([Users], {
      resolve(Class, { context }) {
        expectTypeOf(context).toEqualTypeOf<{ tenant: string }>();
        return new Class(context.tenant);
      },
    }),
  );
expectTypeOf(await program.run('ping')).toEqualTypeOf<number>();

// @ts-expect-error Nothing provides that context.
createProgram('app').extend(withControllers<{ tenant: string }>([Users]));
// @ts-expect-error It takes classes, not instances.
withControllers([new Users()]);
