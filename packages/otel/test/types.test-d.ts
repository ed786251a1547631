import { trace } from '@opentelemetry/api';
import { createProgram } from 'polyverb';
import { withTracing } from 'polyverb/otel';
import { expectTypeOf } from 'vitest';

const program = createProgram('app')
  .context(() => ({ user: 'root' }))
  .extend(withTracing({ tracer: trace.getTracer('app') }))
  .command('who', (c) => c.action((_, { context }) => context.user));
expectTypeOf(await program.run('who')).toEqualTypeOf<string>();

// @ts-expect-error A provider is not a tracer.
withTracing({ tracer: trace.getTracerProvider() });
