import {
  ActionError,
  cancelled,
  type Issue,
  PolyverbError,
  ValidationError,
} from '@polyverb/contracts';

/** The server's JSON for a failure. */
export interface Failure {
  readonly error: string;
  readonly message: string;
  readonly issues?: Issue[];
  readonly suggestions?: string[];
  readonly details?: unknown;
}

/** A failure as the error that it was on the server. One in the middle of a stream has no response. */
export function errorOf(failure: Failure, command: string, response?: Response): PolyverbError {
  const { error: code, message, issues, suggestions, details } = failure;
  const options = { code, suggestions, details, command };
  if (issues) return new ValidationError(issues, options);
  if (code === 'internal') return new PolyverbError(message, options);
  // An action that lets this error pass must not send on the other headers, such as cookies.
  const wait = response?.headers.get('retry-after');
  const headers = wait ? { 'retry-after': wait } : undefined;
  return new ActionError(message, { ...options, status: response?.status, headers });
}

/** The error for a reply that no Polyverb server gave, such as a proxy's. */
export function foreign({ status, url }: Response): PolyverbError {
  return new PolyverbError(`the reply is not from a Polyverb API (status ${status} from ${url})`, {
    code: 'bad_response',
    details: { status },
    suggestions: ['Check the URL, with its base path.'],
  });
}

/** Whatever ended a request, as one of our errors. */
export function broken(cause: unknown, { url, signal }: Request): PolyverbError {
  if (cause instanceof PolyverbError) return cause;
  if (signal.aborted) return cancelled(signal.reason);
  return new PolyverbError(`the connection to ${url} failed`, {
    code: 'connection_failed',
    cause,
    suggestions: ['Check that the server runs, and for a page, that cors names its origin.'],
  });
}
