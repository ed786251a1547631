import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { withTracing } from '@polyverb/otel';
import { runCommand } from '@polyverb/testkit';
import { ActionError, createProgram } from 'polyverb';
import { beforeEach, expect, test } from 'vitest';
import * as z from 'zod';

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
const tracer = provider.getTracer('test');
const spans = () => exporter.getFinishedSpans();
beforeEach(() => exporter.reset());

const TRACE = '1234567890abcdef1234567890abcdef';
const CALLER = 'fedcba0987654321';
const traceparent = `00-${TRACE}-${CALLER}-01`;

const programWith = (options) =>
  createProgram('app')
    .extend(withTracing(options))
    .command('greet', (c) =>
      c.arguments({ name: z.string(), times: z.int().optional() }).action(async ({ name }) => {
        await new Promise(setImmediate);
        if (name.startsWith('bug')) throw new TypeError(`cannot greet\n    at ${name}`);
        if (name.startsWith('no')) throw new ActionError(`no ${name}`, { code: 'no_one' });
        return trace.getActiveSpan().spanContext().spanId;
      }),
    )
    .command('outer', (c) => c.action((_, ctx) => ctx.program.run('greet', { name: 'a' })))
    .command('lint', (c) => c.action((_, ctx) => ctx.setExitCode(3)))
    .command('stream', (c) =>
      c.action(async function* () {
        yield 1;
        tracer.startSpan('late').end();
      }),
    );
const program = programWith({ tracer });

test('an invocation is one span, which is active in its action', async () => {
  const { result } = await runCommand(program, 'greet --name Ada');
  expect(spans()).toMatchObject([{ name: 'app greet', status: { code: SpanStatusCode.UNSET } }]);
  expect(spans()[0].spanContext().spanId).toBe(result);
  expect(spans()[0].attributes).toEqual({
    'polyverb.program': 'app',
    'polyverb.command': 'greet',
    'polyverb.surface': 'cli',
    'polyverb.exit_code': 0,
  });
});

test('concurrent invocations each have their own', async () => {
  const ids = await Promise.all(['a', 'b'].map((name) => programWith().run('greet', { name })));
  expect(spans().map((span) => span.spanContext().spanId)).toEqual(ids);
  expect(spans().map((span) => span.parentSpanContext)).toEqual([undefined, undefined]);
});

test.each(['outer', 'stream'])('the work of %s is inside its span', async (name) => {
  await runCommand(program, name, { env: { TRACEPARENT: traceparent } });
  const [inner, outer] = spans();
  expect(inner.parentSpanContext.spanId).toBe(outer.spanContext().spanId);
  expect(outer.parentSpanContext).toMatchObject({ traceId: TRACE, spanId: CALLER });
});

test("a remote caller's trace is continued, and the server's own is not", async () => {
  const runtime = { env: { TRACEPARENT: traceparent } };
  const metadata = { traceparent, tracestate: 'shop=7' };
  await program.invoke('greet', { name: 'a' }, { surface: 'http', metadata });
  await program.invoke('greet', { name: 'a' }, { surface: 'http', runtime });
  const [continued, fresh] = spans();
  expect(continued).toMatchObject({ kind: SpanKind.SERVER, parentSpanContext: { spanId: CALLER } });
  expect(continued.spanContext().traceState.get('shop')).toBe('7');
  expect(fresh.parentSpanContext).toBeUndefined();
});

test.each([
  ['nonsense', false],
  [`00-${'0'.repeat(32)}-${CALLER}-01`, false],
  [`ff-${TRACE}-${CALLER}-01`, false],
  [`${traceparent}-more`, false],
  [`01-${TRACE}-${CALLER}-01-more`, true],
])('the traceparent %s is continued: %s', async (traceparent, continued) => {
  await program.invoke('greet', { name: 'a' }, { surface: 'mcp', metadata: { traceparent } });
  expect(spans()[0].parentSpanContext !== undefined).toBe(continued);
});

const recorded = () =>
  JSON.stringify(
    spans().map(({ name, attributes, events, status }) => [name, attributes, events, status]),
  );

test.each([
  ['greet --name a --times PRIVATE', 'validation', 2],
  ['greet --name a --PRIVATE', 'validation', 2],
  ['PRIVATE', 'not_found', 2],
  ['greet --name noPRIVATE', 'no_one', 1],
  ['greet --name bugPRIVATE', 'internal', 1],
])('"%s" is recorded as %s, without its values', async (line, code, exitCode) => {
  expect((await runCommand(program, line)).stderr).toContain('PRIVATE');
  expect(spans()).toMatchObject([
    {
      attributes: { 'error.type': code, 'polyverb.exit_code': exitCode },
      status: { code: SpanStatusCode.ERROR },
      events: [{ name: 'exception' }],
    },
  ]);
  expect(recorded()).not.toContain('PRIVATE');
});

test('a failure names its fields, or its type and frames', async () => {
  await program.eval('greet --times x');
  await program.eval('greet --name bug');
  expect(spans()[0].attributes['polyverb.error.fields']).toEqual(['name', 'times']);
  expect(spans()[1].events[0].attributes).toMatchObject({
    'exception.type': 'TypeError',
    'exception.stacktrace': expect.stringContaining('tracing.test.ts'),
  });
});

test("errorMessages adds an action's message, and never that of a usage mistake", async () => {
  const talkative = programWith({ tracer, errorMessages: true });
  await talkative.eval('greet --name nobody');
  await talkative.eval('greet --name a --times PRIVATE');
  expect(spans().map(({ status }) => status.message)).toEqual(['no nobody', 'validation']);
});

test('a result that is a failure too is an error', async () => {
  await program.eval('lint');
  expect(spans()).toMatchObject([
    { attributes: { 'polyverb.exit_code': 3 }, status: { code: SpanStatusCode.ERROR } },
  ]);
});
