import type { Command, InvokeOptions, JobRecord } from '@polyverb/contracts';
import { normalBasePath, refusal } from '@polyverb/lib-http';
import type { Api } from '../call.ts';
import { jobPreference } from './preference.ts';

/** A job as its caller sees it, without what is stored of that caller. */
export function shownJob(job: JobRecord): object {
  const { id, command, status, key, progress, createdAt, updatedAt, dueAt, finishedAt } = job;
  return { id, command, status, key, progress, createdAt, updatedAt, dueAt, finishedAt };
}

/** The 202 that points at a job. A command may declare that status too, so a header tells them apart. */
export function accepted({ replies, options }: Api, job: JobRecord, request: Request): Response {
  const headers = {
    location: `${normalBasePath(options.basePath)}/_jobs/${job.id}`,
    'x-polyverb-job': job.id,
    ...(jobPreference(request) && { 'preference-applied': 'respond-async' }),
  };
  return replies.json({ ok: true, job: shownJob(job) }, headers, 202);
}

/** Stores a call as a job. `status` is for an interceptor that answers in the command's place. */
export async function startJob(
  api: Api,
  request: Request,
  { command, input, status }: { command: Command; input: unknown; status: number | undefined },
  call: InvokeOptions,
): Promise<Response> {
  const key = request.headers.get('idempotency-key') ?? undefined;
  const { outcome, job } = await api.jobs.store.start(command.path, input, { ...call, key });
  if (!outcome.ok) throw outcome.error;
  if (job) return accepted(api, job, request);
  if (jobPreference(request) !== 'required') return api.replies.withFiles(outcome, request, status);
  const message = 'an interceptor answered the call, so there is no job';
  throw refusal(501, 'no_jobs', message, 'Call the command directly.');
}
