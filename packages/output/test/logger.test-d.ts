import { createProgram, type Logger, withConfig, withEnv, withLogger, withTiming } from 'polyverb';
import { expectTypeOf } from 'vitest';

// The logger keeps its type through the extensions before and after it.
createProgram('app')
  .extend(withEnv())
  .extend(withLogger())
  .extend(withTiming())
  .extend((builder) => builder.extend(withConfig()))
  .command('sync', (c) =>
    c
      .extend(withEnv())
      .action((_args, { context }) => expectTypeOf(context).toEqualTypeOf<{ logger: Logger }>()),
  );

createProgram('app')
  .extend(withTiming())
  // @ts-expect-error Nothing provides a logger.
  .action((_args, { context }) => context.logger);
