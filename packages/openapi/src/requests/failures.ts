import { ActionError } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import { dataOf, itemsOf, textsOf } from '../data.ts';
import { limitedBytes } from '../limited-bytes.ts';
import { reasonOf } from '../urls.ts';
import type { Call } from './call.ts';
import type { Reply } from './reply.ts';

const LONGEST_BODY = 2 ** 20;
const LONGEST_MESSAGE = 500;

/** Where servers put their message, the most telling first. */
const MESSAGE_KEYS = [
  'message',
  'detail',
  'error_description',
  'error',
  'title',
  'description',
  'msg',
];

function messageIn(body: unknown, depth = 0): string | undefined {
  if (typeof body === 'string') return /^\s*</.test(body) ? undefined : body.trim() || undefined;
  if (depth > 3) return undefined;
  const inner = Array.isArray(body)
    ? body
    : [...MESSAGE_KEYS, 'errors'].map((key) => dataOf(body)[key]);
  return inner.map((one) => messageIn(one, depth + 1)).find(Boolean);
}

async function bodyOf(response: Reply): Promise<unknown> {
  const bytes = await limitedBytes(response, LONGEST_BODY).catch(() => undefined);
  const text = new TextDecoder().decode(bytes);
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}

/** The error for a failing status, with the server's own message. */
export async function failureOf(
  { operation, ctx }: Call,
  response: Reply,
  suggestions: readonly string[] = [],
): Promise<ActionError> {
  const { status, statusText, headers } = response;
  const body = await bodyOf(response);
  // It is masked before it is cut, as half a secret would not be found.
  const shown = (text: string): string => printableLine(ctx.redact(text).slice(0, LONGEST_MESSAGE));
  const said = messageIn(body) ?? (statusText || 'the request failed');
  const wait = headers.get('retry-after');
  const about = {
    status: status < 400 ? 502 : status,
    headers: wait ? { 'Retry-After': wait } : undefined,
  };
  const { ok, error, details, suggestions: advice, errors } = dataOf(body);
  if (operation.enveloped && ok === false && typeof error === 'string') {
    return new ActionError(shown(said), {
      ...about,
      code: shown(error),
      details,
      suggestions: [...textsOf(advice).map(shown), ...suggestions],
    });
  }
  const more = textsOf(itemsOf(errors).map((one) => messageIn(one))).filter((one) => one !== said);
  return new ActionError(`${shown([said, ...more].join('; '))} (status ${status})`, {
    ...about,
    code: 'request_failed',
    details: { status, body },
    suggestions,
  });
}

/** The error for a request that got no whole answer. A cancelled one keeps its own reason. */
export function unreachable({ ctx }: Call, { origin }: URL, cause: unknown): unknown {
  if (ctx.signal.aborted) return ctx.signal.reason;
  return new ActionError(printableLine(`no answer from ${origin}: ${reasonOf(cause)}`), {
    code: 'unreachable',
    status: 502,
    suggestions: ['Check the base URL and your connection.'],
    cause,
  });
}
