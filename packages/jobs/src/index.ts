export type { JobCaller, JobRecord, JobStatus, JobWorker, Schedule } from '@polyverb/contracts';
export { type JobsClient, jobs, type StartedJob } from './client.ts';
export { type JobsOptions, withJobs } from './extension.ts';
