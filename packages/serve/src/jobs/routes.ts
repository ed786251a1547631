import { type Auth, type JobRecord, type Outcome, quote, RoutingError } from '@polyverb/contracts';
import { hasEnded, note, serverLog } from '@polyverb/lib-http';
import { publicError, readResult, requireJobAccess, takingTurns } from '@polyverb/lib-remote';
import type { Api } from '../call.ts';
import { wrongMethod } from '../routes/choose.ts';
import { type StreamFormat, streamFormat } from '../stream-format.ts';
import { StreamedReply } from '../streamed-reply.ts';
import type { Target } from '../target.ts';
import { accepted, shownJob } from './start.ts';

/** How long `/result` waits: less than a proxy's patience, and than what a shutdown allows. */
const PATIENCE = 5000;

/** A job, and its result or error once it has one. */
async function described({ jobs, options }: Api, job: JobRecord): Promise<object> {
  if (job.status !== 'succeeded' && job.status !== 'failed') return shownJob(job);
  const outcome = await (await jobs.store.queue()).wait(job.id);
  if (!outcome.ok) {
    const { code, status: _, ...rest } = publicError(outcome.error, serverLog(options));
    return { ...shownJob(job), failure: { ok: false, error: code, ...rest } };
  }
  const result = await readResult(outcome.result ?? null, outcome.command, options.runtime);
  return { ...shownJob(job), result, exitCode: outcome.exitCode || undefined };
}

/** Sends the items that a stream gave. */
function replay(
  { replies, options }: Api,
  outcome: Outcome & { ok: true },
  format: StreamFormat,
  request: Request,
): Promise<Response> {
  async function* items(): AsyncGenerator<unknown> {
    yield* outcome.result as unknown[];
  }
  return new Promise((respond, reject) => {
    const reply = new StreamedReply(format, request.signal, {
      begin: (body) => respond(replies.send(body, format.type, format.headers)),
      cancel() {},
      readFiles: (item) => readResult(item, outcome.command, options.runtime),
    });
    reply.write(takingTurns(items())).then(
      () => reply.end({ ...outcome, result: undefined }),
      (error) =>
        reply.begun
          ? replies.lateFailure(error, request).then((json) => reply.fail(json))
          : reject(error),
    );
  });
}

/** What the direct call would have answered, or 202 if the job does not end soon. */
async function result(
  api: Api,
  job: JobRecord,
  request: Request,
  auth: Auth | undefined,
): Promise<Response> {
  const { store } = api.jobs;
  const patience = AbortSignal.timeout(PATIENCE);
  const signal = hasEnded(job) ? undefined : AbortSignal.any([request.signal, patience]);
  const outcome = await (await store.queue()).wait(job.id, { signal }).catch((error) => {
    if (!patience.aborted) throw error;
  });
  if (!outcome) return accepted(api, await store.get(job.id, auth), request);
  if (!outcome.ok) throw outcome.error;
  const format = outcome.streamed && Array.isArray(outcome.result) && streamFormat(request);
  return format ? replay(api, outcome, format, request) : api.replies.withFiles(outcome, request);
}

/** Answers at `/_jobs/ID` and `/_jobs/ID/result`. */
export async function answerOfJob(
  api: Api,
  request: Request,
  { words }: Target,
  auth: Auth | undefined,
): Promise<Response> {
  const [, id, ...rest] = words;
  const wantsResult = rest.join('/') === 'result';
  if (id === undefined || (rest.length > 0 && !wantsResult)) {
    throw new RoutingError(`there is nothing at ${quote(`/${words.join('/')}`)}`, {
      suggestions: ['A job is at /_jobs/ID, and its result at /_jobs/ID/result.'],
    });
  }
  const methods = wantsResult ? ['GET', 'HEAD'] : ['GET', 'HEAD', 'DELETE'];
  if (!methods.includes(request.method)) {
    throw wrongMethod(request.method, methods, 'a job can only be read or cancelled');
  }
  const { store } = api.jobs;
  let job = await store.get(id, auth);
  requireJobAccess(job, await api.program.find(job.command), 'http', auth);
  note(request, { command: job.command });
  if (wantsResult) return result(api, job, request, auth);
  if (request.method === 'DELETE') job = await (await store.queue()).cancel(id);
  return api.replies.json({ ok: true, job: await described(api, job) });
}
