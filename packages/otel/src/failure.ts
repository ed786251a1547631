import { type Span, SpanStatusCode } from '@opentelemetry/api';
import { type InvocationContext, type PolyverbError, ValidationError } from '@polyverb/contracts';

/** The codes whose messages quote what the caller gave. */
const QUOTING = ['validation', 'not_found', 'config', 'invalid_result'];

/** The frames of a stack, without the message that heads it. */
function framesOf({ stack = '', message }: Error): string | undefined {
  const start = stack.indexOf(message);
  if (start < 0) return undefined;
  return stack
    .slice(start + message.length)
    .match(/^\s+at .*$/gm)
    ?.join('\n');
}

/** Records what failed and where. A message can hold argument values, so it is left out unasked. */
export function recordFailure(
  span: Span,
  error: PolyverbError,
  { command, redact }: InvocationContext,
  withMessage: boolean,
): void {
  const thrown = error.code === 'internal' && error.cause instanceof Error ? error.cause : error;
  const quoting = error instanceof ValidationError || QUOTING.includes(error.code);
  const message = withMessage && !quoting ? redact(error.message) : error.code;
  span.setAttributes({ 'error.type': error.code, 'polyverb.error.phase': error.phase });
  if (error instanceof ValidationError) {
    // Only declared names: the name of an unknown field is the caller's text too.
    const bad = command.fields.filter(({ name }) =>
      error.issues.some(({ path }) => path[0] === name),
    );
    span.setAttribute(
      'polyverb.error.fields',
      bad.map(({ name }) => name),
    );
  }
  span.recordException({ name: thrown.name, message, stack: framesOf(thrown) });
  span.setStatus({ code: SpanStatusCode.ERROR, message });
}
