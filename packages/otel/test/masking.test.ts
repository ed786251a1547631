import { InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { withTracing } from '@polyverb/otel';
import { ActionError, createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';

test('a span holds no secret, however it is nested or encoded', async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const db = z.object({ password: z.string().meta({ secret: true }) });
  await createProgram('app')
    .extend(withTracing({ tracer: provider.getTracer('test'), errorMessages: true }))
    .command('connect', (c) =>
      c.arguments({ db }).action(({ db: { password } }) => {
        throw new ActionError(`no ${encodeURIComponent(password)} or ${btoa(password)}`);
      }),
    )
    .invoke('connect', { db: { password: 'hunter/2' } });
  const [{ status, events, attributes }] = exporter.getFinishedSpans();
  expect(status.message).toBe('no •••••• or ••••••');
  expect(JSON.stringify([events, attributes])).not.toContain('hunter');
});
