import { type Outcome, type PolyverbError, toPolyverbError } from '@polyverb/contracts';
import { refusal, serverLog } from '@polyverb/lib-http';
import { publicError, readResult } from '@polyverb/lib-remote';
import { isBlob, isResponse, stringifyJson } from '@polyverb/lib-text';
import { download } from './download.ts';
import type { FetchOptions } from './options.ts';

type HeaderFields = Readonly<Record<string, string>>;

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

  json(value: unknown): Response {
    return this.send(stringifyJson(value), JSON_TYPE);
  }

  success({ result = null, exitCode }: Outcome & { ok: true }): Response {
    const tail = exitCode === 0 ? '' : `,"exitCode":${exitCode}`;
    return this.send(`{"ok":true,"result":${stringifyJson(result)}${tail}}`, JSON_TYPE);
  }

  /** A success that is a file, or has files in it. */
  async withFiles(outcome: Outcome & { ok: true }): Promise<Response> {
    const { result, command } = outcome;
    if (isBlob(result) || isResponse(result)) return download(result, 200);
    return this.success({
      ...outcome,
      result: await readResult(result, command, this.#options.runtime),
    });
  }

  /** The reply to a failure: that of `onError`, or else what a caller may know of it. */
  async failure(thrown: unknown, request: Request, headers?: HeaderFields): Promise<Response> {
    const error = toPolyverbError(thrown);
    const { status, body } = this.#describe(error);
    return (await this.#tell(error, request)) ?? this.send(body, JSON_TYPE, headers, status);
  }

  /** The JSON of a failure that comes after the response has begun. */
  async lateFailure(error: PolyverbError, request: Request): Promise<string> {
    const { body } = this.#describe(error);
    await this.#tell(error, request);
    return body;
  }

  /** The 405 for a route that takes only these methods. */
  wrongMethod(request: Request, allowed: readonly string[], reason: string): Promise<Response> {
    const message = `${request.method} is not allowed: ${reason}`;
    const advice = `Use ${allowed.filter((method) => method !== 'HEAD').join(' or ')}.`;
    const error = refusal(405, 'method_not_allowed', message, advice);
    return this.failure(error, request, { allow: allowed.join(', ') });
  }

  #describe(error: PolyverbError): { status: number; body: string } {
    const { code, status, ...rest } = publicError(error, serverLog(this.#options));
    try {
      const body = stringifyJson({ ok: false, error: code, ...rest });
      const isFailure = Number.isInteger(status) && status >= 400 && status <= 599;
      return { status: isFailure ? status : 500, body };
    } catch (unwritable) {
      return this.#describe(toPolyverbError(unwritable));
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
