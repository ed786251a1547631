import { createProgram, type Outcome } from 'polyverb';
import { useInvocation } from 'polyverb/repl';
import { expectTypeOf } from 'vitest';

const program = createProgram('app').command('db', (db) =>
  db.command('migrate', (c) => c.action(() => 'done')),
);

expectTypeOf(program.repl()).toEqualTypeOf<AsyncIterable<Outcome>>();
program.repl({ scope: 'db' });
program.repl({ scope: 'db migrate', prompt: (scope) => `${scope.toUpperCase()}> ` });
// @ts-expect-error There is no such command.
program.repl({ scope: 'db migrat' });

const needy = program.context<{ user: string }>();
needy.repl({ context: { user: 'ada' } });
// @ts-expect-error The context is missing.
needy.repl();

expectTypeOf(useInvocation<{ user: string }>().context.user).toBeString();
