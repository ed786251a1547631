import { ActionError, type JobRecord, quote } from '@polyverb/contracts';

/** The error for an id that is unknown, or another owner's. */
export function noSuchJob(id: string): ActionError {
  return new ActionError(`there is no job ${quote(id)}`, { code: 'no_such_job', status: 404 });
}

/** The error for something that a job's state or key does not allow. */
export function conflict(message: string, ...suggestions: string[]): ActionError {
  return new ActionError(message, { code: 'job_conflict', status: 409, suggestions });
}

/** What a step throws in place of running, once its job is leaving this worker. */
export function interrupted(): ActionError {
  return new ActionError('the job is leaving this worker, and goes on later', {
    code: 'interrupted',
  });
}

/** Whether a job is over. */
export const hasEnded = ({ status }: JobRecord): boolean =>
  status === 'succeeded' || status === 'failed' || status === 'cancelled';
