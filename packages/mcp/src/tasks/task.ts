import { CLIENT_CAPABILITIES_META_KEY, type ServerContext } from '@modelcontextprotocol/server';
import type { JobRecord } from '@polyverb/contracts';

/** The name of the protocol's extension. */
export const TASKS = 'io.modelcontextprotocol/tasks';

/** Whether the client of a request takes a task in place of a result. */
export function takesTasks({ mcpReq }: ServerContext): boolean {
  const declared = Object(mcpReq.envelope)[CLIENT_CAPABILITIES_META_KEY];
  return Object.hasOwn(Object(declared?.extensions), TASKS);
}

/** A task, short of how it ended. */
export type Task = {
  readonly taskId: string;
  readonly status: 'working';
  readonly statusMessage?: string;
  readonly createdAt: string;
  readonly lastUpdatedAt: string;
  readonly ttlMs: null;
  readonly pollIntervalMs: number;
};

function messageOf({ status, progress = {} }: JobRecord): string {
  const { message, progress: done, total } = progress;
  const count = done !== undefined && total !== undefined && `${done} of ${total}`;
  return (status === 'running' && [message, count].filter(Boolean).join(': ')) || status;
}

/** A job as a task. It has no time to live, since only `jobs prune` removes it. */
export function taskOf(job: JobRecord): Task {
  return {
    taskId: job.id,
    status: 'working',
    statusMessage: messageOf(job),
    createdAt: job.createdAt,
    lastUpdatedAt: job.updatedAt,
    ttlMs: null,
    pollIntervalMs: 1000,
  };
}
