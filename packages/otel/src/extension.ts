import {
  context,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
  trace,
} from '@opentelemetry/api';
import {
  defineInterceptor,
  type Extension,
  type Handlers,
  type InvocationContext,
} from '@polyverb/contracts';
import { recordFailure } from './failure.ts';
import { parentOf } from './parent.ts';

/** What `withTracing` takes. */
export interface TracingOptions {
  /** By default, that of the global tracer provider. */
  readonly tracer?: Tracer;
  /** Records the messages of the errors that actions throw, though they may hold argument values. */
  readonly errorMessages?: boolean;
}

const attributesOf = ({ command, surface }: InvocationContext): Record<string, string> => ({
  'polyverb.program': command.root.name,
  'polyverb.command': command.path,
  'polyverb.surface': surface,
});

function tracing({ tracer, errorMessages = false }: TracingOptions): Handlers {
  let span: Span | undefined;
  let scope = context.active();
  return {
    start(ctx, next) {
      const parent = parentOf(ctx);
      const kind =
        ctx.surface === 'mcp' || ctx.surface === 'http' ? SpanKind.SERVER : SpanKind.INTERNAL;
      const options = { kind, attributes: attributesOf(ctx) };
      span = (tracer ?? trace.getTracer('polyverb')).startSpan(
        ctx.command.fullName,
        options,
        parent,
      );
      scope = trace.setSpan(parent, span);
      return context.with(scope, next);
    },
    error: (_, next) => context.with(scope, next),
    async shutdown(ctx, next) {
      const { outcome } = ctx;
      // An interceptor may have chosen another command since the start.
      span?.updateName(ctx.command.fullName);
      span?.setAttributes({ ...attributesOf(ctx), 'polyverb.exit_code': outcome.exitCode });
      // A reader that leaves early, as `head` does, cancels with 0: that is no failure.
      if (span && outcome.exitCode !== 0) {
        if (outcome.ok) span.setStatus({ code: SpanStatusCode.ERROR });
        else recordFailure(span, outcome.error, ctx, errorMessages);
      }
      // It ends first, so that an interceptor further in can flush it.
      span?.end();
      await next();
    },
  };
}

/** Makes a span of each invocation, on every surface. It records no argument values. */
export function withTracing(options: TracingOptions = {}): Extension {
  const meta = { name: 'tracing', id: 'tracing', order: -200 };
  return (builder) => builder.intercept(defineInterceptor(meta, () => tracing(options)));
}
