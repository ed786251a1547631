import type { InvokeOptions } from '@polyverb/contracts';

/** A request's W3C trace context, as an invocation's `metadata`. A state without a parent is void. */
export function traceHeaders({ headers }: Request): InvokeOptions['metadata'] {
  const traceparent = headers.get('traceparent');
  if (traceparent === null) return undefined;
  return { traceparent, tracestate: headers.get('tracestate') ?? undefined };
}
