import { type Outcome, type PolyverbError, toPolyverbError } from '@polyverb/contracts';
import { headersOf, note, serverLog, whenBroken } from '@polyverb/lib-http';
import { publicError, readResult } from '@polyverb/lib-remote';
import { isBlob, isResponse, stringifyJson } from '@polyverb/lib-text';
import { download } from './download.ts';
import type { FetchOptions } from './options.ts';

type HeaderFields = Readonly<Record<string, string>>;

interface Failure {
  readonly status: number;
  readonly body: string;
  readonly headers: HeaderFields | undefined;
}

const JSON_TYPE = 'application/json; charset=utf-8';

/** Makes the responses of one handler. */
export class Replies {
  readonly #options: FetchOptions;
  readonly #Reply: typeof Response;

  constructor(options: FetchOptions, Reply: typeof Response) {
    this.#options = options;
    this.#Reply = Reply;
  }

  /** A reply may be for one caller alone, so none is cached unless `headers` says so. */
  send(
    body: string | Uint8Array<ArrayBuffer> | ReadableStream,
    type: string,
    headers?: HeaderFields,
    status = 200,
  ): Response {
    return new this.#Reply(body, {
      status,
      headers: { 'content-type': type, 'cache-control': 'no-store', ...headers },
    });
  }

  json(value: unknown, headers?: HeaderFields, status?: number): Response {
    return this.send(stringifyJson(value), JSON_TYPE, headers, status);
  }

  success({ result = null, exitCode }: Outcome & { ok: true }, status = 200): Response {
    if (status === 204 || status === 205) return new this.#Reply(null, { status });
    const tail = exitCode === 0 ? '' : `,"exitCode":${exitCode}`;
    const body = `{"ok":true,"result":${stringifyJson(result)}${tail}}`;
    return this.send(body, JSON_TYPE, undefined, status);
  }

  /** A success that is a file, or has files in it. */
  async withFiles(
    outcome: Outcome & { ok: true },
    request: Request,
    status = 200,
  ): Promise<Response> {
    const { result, command } = outcome;
    if (isBlob(result) || isResponse(result)) {
      whenBroken(request, (error) => this.lateFailure(toPolyverbError(error), request));
      return download(result, request, status);
    }
    const read = await readResult(result, command, this.#options.runtime, request.signal);
    return this.success({ ...outcome, result: read }, status);
  }

  /** The reply to a failure: that of `onError`, or else what a caller may know of it. */
  async failure(thrown: unknown, request: Request): Promise<Response> {
    const error = toPolyverbError(thrown);
    const { status, body, headers } = this.#describe(error, request);
    return (await this.#tell(error, request)) ?? this.send(body, JSON_TYPE, headers, status);
  }

  /** The JSON of a failure that comes after the response has begun. */
  async lateFailure(error: PolyverbError, request: Request): Promise<string> {
    const { body } = this.#describe(error, request);
    await this.#tell(error, request);
    return body;
  }

  #describe(error: PolyverbError, request: Request): Failure {
    const { code, status, ...rest } = publicError(error, serverLog(this.#options));
    note(request, { error: code, errorId: rest.id });
    try {
      const body = stringifyJson({ ok: false, error: code, ...rest });
      const isFailure = Number.isInteger(status) && status >= 400 && status <= 599;
      return { status: isFailure ? status : 500, body, headers: headersOf(error) };
    } catch (unwritable) {
      return this.#describe(toPolyverbError(unwritable), request);
    }
  }

  async #tell(error: PolyverbError, request: Request): Promise<Response | undefined> {
    try {
      const answer = await this.#options.onError?.(error, request);
      // A hook written as `(error) => report(error)` returns whatever `report` does.
      return answer && 'headers' in Object(answer) ? answer : undefined;
    } catch (thrown) {
      serverLog(this.#options)(`onError failed: ${toPolyverbError(thrown).message}\n`);
      return undefined;
    }
  }
}
