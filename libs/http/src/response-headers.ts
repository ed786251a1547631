import { ActionError, definitionError, type PolyverbError, quote } from '@polyverb/contracts';

/** Headers to add to a response. */
export type ExtraHeaders = Readonly<Record<string, string>>;

/** These tell how the body is to be read, and the body of a failure is not its author's. */
const OF_BODY = /^(content-(type|length|encoding)|transfer-encoding)$/;

/** A copy, since a response's headers may be frozen, or shared by a hook that reuses it. */
export function withHeaders(response: Response, extra: ExtraHeaders): Response {
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(extra)) {
    if (name === 'vary') headers.append(name, value);
    else headers.set(name, value);
  }
  return new Response(response.body, { status, statusText, headers });
}

/** The headers that an error asks for. It throws for one that HTTP cannot carry. */
export function headersOf(error: PolyverbError): ExtraHeaders | undefined {
  if (!(error instanceof ActionError) || !error.headers) return undefined;
  const given =
    error.headers instanceof Headers ? [...error.headers] : Object.entries(error.headers);
  const pairs = given.flatMap(([name, value]) => {
    if (value === undefined || value === null || OF_BODY.test(name.toLowerCase())) return [];
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t -~]*$/.test(value)) {
      return [[name.toLowerCase(), String(value)]];
    }
    throw definitionError(
      `the header ${quote(name)} of an ActionError must be one line of ASCII: encode what else it holds`,
      error.command,
    );
  });
  return Object.fromEntries(pairs);
}
