import { ActionError, PolyverbError } from '@polyverb/contracts';
import { essenceOf } from '@polyverb/lib-field';
import { dataOf } from '../data.ts';
import { limitedBytes } from '../limited-bytes.ts';
import { isJson, isText } from '../media-types.ts';
import type { Call } from './call.ts';
import type { Answer } from './exchange.ts';
import { unreachable } from './failures.ts';
import { type Reply, type ReplyBody, streamOf } from './reply.ts';

const JSON_LINES = /^application\/(x-)?(jsonl|ndjson|jsonlines)$/;

/** Gives a whole number that a double would round as a bigint, where the engine shows its digits. */
function exactly(_key: string, value: unknown, context?: { source?: string }): unknown {
  const rounded = typeof value === 'number' && !Number.isSafeInteger(value);
  return rounded && /^-?\d+$/.test(context?.source ?? '') ? BigInt(context?.source ?? 0) : value;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text, /\d{16}/.test(text) ? exactly : undefined);
  } catch (cause) {
    throw new ActionError('the server calls its answer JSON, but it is not', {
      code: 'request_failed',
      status: 502,
      details: { body: text.slice(0, 1000) },
      cause,
    });
  }
}

function tooLarge(limit: number): PolyverbError {
  return new PolyverbError(`the server's answer is larger than the limit of ${limit} bytes`, {
    code: 'limit',
    suggestions: ['Ask for less, or raise maxStreamBytes with .runtime().'],
  });
}

async function* linesOf(call: Call, body: ReplyBody, url: URL): AsyncGenerator<unknown> {
  const limit = call.ctx.runtime.maxStreamBytes;
  let rest = '';
  try {
    for await (const text of streamOf(body).pipeThrough(new TextDecoderStream())) {
      const lines = text.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      if (rest.length > limit) throw tooLarge(limit);
      for (const line of lines) if (line.trim()) yield parse(line);
    }
  } catch (error) {
    throw error instanceof PolyverbError ? error : unreachable(call, url, error);
  }
  if (rest.trim()) yield parse(rest);
}

/** The body as a file. The other headers were about the server's connection, or are its cookies. */
function fileOf({ body, headers }: Reply): Response {
  return new Response(body && streamOf(body), {
    headers: [...headers].filter(([name]) => /^content-(type|disposition)$/.test(name)),
  });
}

function decode(bytes: Uint8Array, type: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes);
  } catch {
    // A charset that nobody knows is most likely a misspelt UTF-8.
    return new TextDecoder().decode(bytes);
  }
}

/** What a command gives for a response: data, text, a stream of items, or a file. */
export async function resultOf(call: Call, answer: Answer): Promise<unknown> {
  const { response, request } = answer;
  const { headers, body } = response;
  if (request.method === 'HEAD') {
    return Object.fromEntries([...headers].filter(([name]) => name !== 'set-cookie'));
  }
  const type = headers.get('content-type') ?? '';
  const attached = /^attachment/i.test(headers.get('content-disposition') ?? '');
  if (!body || (headers.get('content-length') === '0' && !attached)) return undefined;
  if (attached || essenceOf(type) === 'text/event-stream') return fileOf(response);
  if (JSON_LINES.test(essenceOf(type))) return linesOf(call, body, request.url);
  if (type && !isJson(type) && !isText(type)) return fileOf(response);

  const limit = call.ctx.runtime.maxStreamBytes;
  const bytes = await limitedBytes(response, limit).catch((error) => {
    throw unreachable(call, request.url, error);
  });
  if (!bytes) throw tooLarge(limit);
  if (bytes.length === 0) return undefined;
  if (!type) return new Blob([bytes]);
  const text = decode(bytes, type);
  if (!isJson(type)) return text;
  if (!call.operation.enveloped) return parse(text);
  const { result, exitCode } = dataOf(parse(text));
  if (typeof exitCode === 'number') call.ctx.setExitCode(exitCode);
  return result;
}
