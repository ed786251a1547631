import { broken, errorOf, foreign } from './failure.ts';

/** The items of a stream. Events tell an item from a failure, and an end from a cut, as lines cannot. */
async function* itemsOf(
  response: Response,
  request: Request,
  command: string,
): AsyncGenerator<unknown> {
  const reader = (response.body as ReadableStream).pipeThrough(new TextDecoderStream()).getReader();
  try {
    // The caller takes this one. A generator that has not begun would skip its `finally`.
    yield;
    let rest = '';
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      rest += step.value;
      if (!step.value.includes('\n')) continue;
      const events = rest.split('\n\n');
      rest = events.pop() as string;
      for (const event of events) {
        const [, kind, json] = /^(?:event: (\w+)\n)?data: (.*)/s.exec(event) ?? [];
        if (!json) continue;
        request.signal.throwIfAborted();
        const data = JSON.parse(json);
        if (kind === 'error') throw errorOf(data, command);
        if (!kind) yield data;
        // An interceptor may answer for a stream that has begun.
        else if ('result' in data) yield data.result;
        if (kind) return;
      }
    }
    throw new Error('the stream was cut off');
  } catch (error) {
    throw broken(error, request);
  } finally {
    reader.cancel().catch(() => {});
  }
}

async function fileOf(response: Response): Promise<File> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const [, plain = '', exact] =
    /filename="(.*)"(?:; filename\*=UTF-8''(.*))?/.exec(disposition) ?? [];
  const type = response.headers.get('content-type') ?? '';
  return new File([await response.blob()], exact ? decodeURIComponent(exact) : plain, { type });
}

/** The result in a response: a file, the response itself, a stream, data or a job. It throws a failure. */
export async function resultOf(
  response: Response,
  request: Request,
  command: string,
): Promise<unknown> {
  const { headers, ok, status } = response;
  const kind = headers.get('x-polyverb-result');
  if (kind) return kind === 'file' ? fileOf(response) : response;
  if (status === 204 || status === 205) return null;
  if (ok && headers.get('content-type')?.startsWith('text/event-stream')) {
    const items = itemsOf(response, request, command);
    await items.next();
    return items;
  }
  const reply = Object(
    await response.json().catch((error) => {
      if (error.name !== 'SyntaxError') throw error;
    }),
  );
  if (reply.ok === true) return reply.job ?? reply.result;
  throw reply.ok === false && reply.message ? errorOf(reply, command, response) : foreign(response);
}
