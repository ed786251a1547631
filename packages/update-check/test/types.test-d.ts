import { createProgram } from 'polyverb';
import { withUpdateCheck } from 'polyverb/update-check';
import { expectTypeOf } from 'vitest';

const program = createProgram('app')
  .command('ping', (c) => c.action(() => 1))
  .extend(withUpdateCheck({ packageName: 'app', interval: '12h' }));
expectTypeOf(await program.run('ping')).toEqualTypeOf<number>();

// @ts-expect-error An interval has a unit.
withUpdateCheck({ packageName: 'app', interval: '12' });
// @ts-expect-error The package must be named.
withUpdateCheck({});
