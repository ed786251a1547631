// Node loads all of its `fetch` when `Headers` or `Response` is first used, so a call needs neither.

/** The headers of a response, by their names in lower case. */
export interface ReplyHeaders extends Iterable<[string, string]> {
  get(name: string): string | null | undefined;
}

/** The bytes of a response. */
export interface ReplyBody extends AsyncIterable<Uint8Array> {
  cancel(): Promise<void>;
}

/** The part of a `Response` that a call reads. */
export interface Reply {
  readonly ok: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly headers: ReplyHeaders;
  readonly body: ReplyBody | null;
}

/** A body as a web stream. */
export function streamOf(body: ReplyBody): ReadableStream<Uint8Array<ArrayBuffer>> {
  if (body instanceof ReadableStream) return body;
  const chunks = body[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(new Uint8Array(value));
    },
    cancel: () => body.cancel(),
  });
}
