import { cancelled, quote } from '@polyverb/contracts';
import { arrivedBody } from './arrived-body.ts';
import type { HandlerOptions } from './options.ts';
import { refusal } from './refusal.ts';

const MEBIBYTE = 2 ** 20;
const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

type Limits = Pick<HandlerOptions, 'maxRequestBytes' | 'maxRequestDepth'>;

/** The default of `maxRequestBytes`. */
export const MAX_REQUEST_BYTES: number = 4 * MEBIBYTE;

/** The refusal of a request past `maxRequestBytes`. */
export function tooLarge(limit: number): Error {
  const size = limit % MEBIBYTE === 0 ? `${limit / MEBIBYTE} MiB` : `${limit} bytes`;
  return refusal(
    413,
    'limit',
    `the request is larger than the limit of ${size}`,
    'Send less, or raise maxRequestBytes (--max-request-bytes) on the server.',
  );
}

/** Cancelling at once would reset the connection before the caller has read the refusal. */
export async function discardRest(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
  for (let left = 16 * MEBIBYTE; left > 0; ) {
    const { done, value } = await reader.read();
    if (done) return;
    left -= value.byteLength;
  }
  await reader.cancel();
}

async function readChunks(body: ReadableStream<Uint8Array>, limit: number): Promise<Uint8Array> {
  const reader = body.getReader();
  let bytes = new Uint8Array(1024);
  let size = 0;
  while (true) {
    const { done, value } = await reader.read();
    if (done) return bytes.subarray(0, size);
    const needed = size + value.byteLength;
    if (needed > limit) {
      discardRest(reader).catch(() => {});
      throw tooLarge(limit);
    }
    // One growing buffer, since a list of tiny chunks would take many times the limit.
    if (needed > bytes.length) {
      const larger = new Uint8Array(Math.min(needed * 2, limit));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(value, size);
    size = needed;
  }
}

function readBytes(
  request: Request & { bytes?(): Promise<Uint8Array> },
  limit: number,
): Promise<Uint8Array> {
  const announced = Number(request.headers.get('content-length') ?? Number.NaN);
  if (announced > limit) throw tooLarge(limit);
  if (Number.isNaN(announced) && request.body) return readChunks(request.body, limit);
  // Where there is a choice, a small array needs no buffer of its own.
  return request.bytes?.() ?? request.arrayBuffer().then((buffer) => new Uint8Array(buffer));
}

/** Whether lists and objects nest in a value more than `levels` deep. */
function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  for (const inner of Object.values(value)) if (nestsDeeper(inner, levels - 1)) return true;
  return false;
}

/** Refuses a request's JSON where it nests past `maxRequestDepth`. */
export function requireShallow(value: unknown, { maxRequestDepth = 100 }: Limits): void {
  if (nestsDeeper(value, maxRequestDepth)) {
    throw refusal(
      400,
      'limit',
      `the request nests deeper than the limit of ${maxRequestDepth} levels`,
      'Make it flatter, or raise maxRequestDepth on the server.',
    );
  }
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

function parse(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const reason = error instanceof SyntaxError ? error.message : 'it is not UTF-8';
    throw refusal(400, 'bad_request', `the body is not valid JSON: ${reason}`);
  }
}

/** A request's JSON, or `undefined` for an empty body. It throws a refusal: 400, 413 or 415. */
export async function readJson(request: Request, limits: Limits = {}): Promise<unknown> {
  const { maxRequestBytes = MAX_REQUEST_BYTES } = limits;
  let bytes: Uint8Array;
  try {
    bytes = arrivedBody(request) ?? (await readBytes(request, maxRequestBytes));
  } catch (error) {
    throw request.signal.aborted || Object(error).code === 'ECONNRESET' ? cancelled(error) : error;
  }
  if (bytes.length > maxRequestBytes) throw tooLarge(maxRequestBytes);
  if (bytes.length === 0) return undefined;
  const type = request.headers.get('content-type');
  if (!JSON_TYPE.test(type ?? '')) {
    throw refusal(
      415,
      'unsupported_media_type',
      `the body must be JSON (got ${type === null ? 'no content type' : quote(type)})`,
      'Send the header "Content-Type: application/json".',
    );
  }
  const value = parse(bytes);
  requireShallow(value, limits);
  return value;
}
