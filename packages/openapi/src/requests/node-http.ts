// A request through `node:http`, with the defaults and the time limits of Node's `fetch`.
import type { IncomingMessage } from 'node:http';
import type { Transform } from 'node:stream';
import type { Outgoing } from './call.ts';
import type { Reply, ReplyBody } from './reply.ts';

const LONGEST_CONNECT = 10_000;
const LONGEST_SILENCE = 300_000;
const MOST_CODINGS = 5;

const DEFAULT_HEADERS = {
  accept: '*/*',
  'accept-encoding': 'gzip, br',
  'accept-language': '*',
  'user-agent': 'node',
};

/** The headers for which `fetch` has rules of its own. */
const SPECIAL_HEADER =
  /^(accept-encoding|connection|content-length|expect|host|keep-alive|range|transfer-encoding|upgrade)$/;

/** The ports of other protocols, which `fetch` refuses. It refuses many below 1024 too. */
const FOREIGN_PORTS = [
  1719, 1720, 1723, 2049, 3659, 4045, 4190, 5060, 5061, 6000, 6566, 6665, 6666, 6667, 6668, 6669,
  6679, 6697, 10080,
];

/** A request whose body, if it has one, is a text. */
type Plain = Outgoing & { readonly body?: string };

/** Whether a request has no file, and nothing that `fetch` might refuse or treat specially. */
export function isPlain(request: Outgoing): request is Plain {
  const { url, headers, body } = request;
  const port = Number(url.port);
  return (
    typeof body !== 'object' &&
    !(url.username || url.password) &&
    (url.port === '' || (port >= 1024 && !FOREIGN_PORTS.includes(port))) &&
    ![...headers.keys()].some((name) => SPECIAL_HEADER.test(name))
  );
}

function decoderOf(coding: string): Transform | undefined {
  const zlib = process.getBuiltinModule('node:zlib');
  // Some servers name a coding for an empty body, or leave out its last bytes.
  const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
  if (/^((x-)?gzip|deflate)$/.test(coding)) return zlib.createUnzip({ finishFlush: Z_SYNC_FLUSH });
  if (coding === 'br') return zlib.createBrotliDecompress({ finishFlush: BROTLI_OPERATION_FLUSH });
  return coding === 'zstd' ? zlib.createZstdDecompress?.() : undefined;
}

function bodyOf(response: IncomingMessage): ReplyBody {
  const { PassThrough, pipeline } = process.getBuiltinModule('node:stream');
  const codings = response.headers['content-encoding']?.toLowerCase().match(/[^\s,]+/g) ?? [];
  if (codings.length > MOST_CODINGS) throw new Error('its answer is compressed too many times');
  const decoders = codings.toReversed().map(decoderOf);
  // This takes in a short body at once, so one that nobody reads does not hold the connection.
  const bytes = new PassThrough();
  const known = decoders.every((one) => one !== undefined) ? decoders : [];
  // A failure reaches whoever reads the bytes.
  pipeline([response, ...known, bytes], () => {});
  return {
    [Symbol.asyncIterator]: () => bytes[Symbol.asyncIterator](),
    cancel: async () => void bytes.destroy(),
  };
}

function replyOf(response: IncomingMessage, method: string): Reply {
  const { statusCode: status = 0, statusMessage: statusText = '', headersDistinct } = response;
  const headers = new Map(
    Object.keys(headersDistinct)
      .sort()
      .map((name) => [name, headersDistinct[name]?.join(', ') ?? '']),
  );
  const empty = method === 'HEAD' || [204, 205, 304].includes(status);
  if (empty) response.resume();
  const ok = status >= 200 && status < 300;
  return { ok, status, statusText, headers, body: empty ? null : bodyOf(response) };
}

/** Makes one request. As from `fetch`, the reason for a failure is the error's `cause`. */
export async function overNodeHttp(request: Plain, signal: AbortSignal): Promise<Reply> {
  signal.throwIfAborted();
  const { url, method, body } = request;
  const http = process.getBuiltinModule(url.protocol === 'https:' ? 'node:https' : 'node:http');
  const bytes = body === undefined ? undefined : Buffer.from(body);
  const headers = {
    ...DEFAULT_HEADERS,
    ...Object.fromEntries(request.headers),
    ...(bytes && { 'content-length': bytes.length }),
  };
  const sent = http.request(url, { method, headers, signal, timeout: LONGEST_CONNECT });
  let response: IncomingMessage | undefined;
  // This limit takes over once the connection is made.
  sent.setTimeout(LONGEST_SILENCE).on('timeout', () => {
    const waitsForReader = response?.isPaused();
    if (!waitsForReader) (response ?? sent).destroy(new Error('the connection timed out'));
  });
  try {
    response = await new Promise<IncomingMessage>((resolve, reject) => {
      sent.on('response', resolve).on('error', reject);
      sent.on('close', () => reject(new Error('the connection was closed'))).end(bytes);
    });
    return replyOf(response, method);
  } catch (cause) {
    sent.destroy();
    throw new Error('the request failed', { cause });
  }
}
