import {
  type Context,
  context,
  createTraceState,
  isSpanContextValid,
  type SpanContext,
  trace,
} from '@opentelemetry/api';
import type { InvocationContext } from '@polyverb/contracts';

// W3C Trace Context: version 00 has four fields, a later one may add more, and ff is no version.
const TRACEPARENT = /^(?!ff|00-.{52}-)[\da-f]{2}-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})(?:-.*)?$/;

/** Read here, since the API's propagator does nothing until an SDK has registered one. */
function callerOf(traceparent = '', tracestate?: string): SpanContext | undefined {
  const [, traceId = '', spanId = '', flags = ''] = TRACEPARENT.exec(traceparent.trim()) ?? [];
  const traceState = tracestate ? createTraceState(tracestate) : undefined;
  const caller = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), traceState };
  return isSpanContextValid(caller) ? { ...caller, isRemote: true } : undefined;
}

/** The context that an invocation's span continues: its caller's, or else the active one. */
export function parentOf({ metadata, surface, runtime: { env } }: InvocationContext): Context {
  const active = context.active();
  const local = trace.getSpanContext(active);
  // The environment speaks for whoever started the process, and not for a server's clients.
  const caller =
    callerOf(metadata.traceparent, metadata.tracestate) ??
    (surface === 'cli' && !local ? callerOf(env.TRACEPARENT, env.TRACESTATE) : undefined);
  // An instrumented HTTP server has continued the caller's trace already, and is the nearer parent.
  return caller && caller.traceId !== local?.traceId
    ? trace.setSpanContext(active, caller)
    : active;
}
