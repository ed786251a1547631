import { isBlob } from '@polyverb/lib-text';

/** Tells a client that a body is the result itself, whatever its type: `file` or `response`. */
const MARK = 'x-polyverb-result';

/** What tells of how a fetched body travelled, and is no longer true of it. */
const OF_TRANSPORT = [
  'content-encoding',
  'content-length',
  'transfer-encoding',
  'connection',
  'keep-alive',
];

/** `Content-Disposition` for a name: in plain ASCII for old clients, and exactly for all others. */
function attachment(name: string): string {
  const plain = name.replace(/[^ -~]|["\\/%;]/gu, '_');
  if (plain === name) return `attachment; filename="${name}"`;
  const bytes = new TextEncoder().encode(name.replace(/[/\\\p{Cc}]/gu, '_'));
  const exact = Array.from(bytes, (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w.-]/.test(character) ? character : `%${byte.toString(16).toUpperCase()}`;
  });
  return `attachment; filename="${plain}"; filename*=UTF-8''${exact.join('')}`;
}

function ofFile(file: Blob & { name?: string }, { method }: Request, status: number): Response {
  const headers = {
    'content-type': file.type || 'application/octet-stream',
    'content-length': String(file.size),
    ...(file.name && { 'content-disposition': attachment(file.name) }),
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    [MARK]: 'file',
  };
  // A stream opens its file at once, and Node closes an unread one only as it collects garbage.
  return new Response(method === 'HEAD' ? null : file.stream(), { status, headers });
}

function ofResponse(response: Response): Response {
  const { body, status, statusText, url } = response;
  const headers = new Headers(response.headers);
  if (url) for (const name of OF_TRANSPORT) headers.delete(name);
  if (!headers.has('cache-control')) headers.set('cache-control', 'no-store');
  headers.set(MARK, 'response');
  return new Response(body, { status, statusText, headers });
}

/** The reply that streams a file or a response which an action returned. */
export function download(result: Blob | Response, request: Request, status: number): Response {
  return isBlob(result)
    ? ofFile(result, request, status === 204 || status === 205 ? 200 : status)
    : ofResponse(result);
}
