import type { DetailedTask, TaskStore } from '@modelcontextprotocol/server/ext/tasks';
import { type JobRecord, toPolyverbError } from '@polyverb/contracts';
import { hasEnded, type ServerJobs, serverLog } from '@polyverb/lib-http';
import { Printed, requireJobAccess } from '@polyverb/lib-remote';
import { toolReplies } from '../call.ts';
import { protocolError, shownError } from '../errors.ts';
import type { Connection } from '../offering.ts';
import { producedBy } from '../run.ts';
import type { CommandTool } from '../tools.ts';
import { taskOf } from './task.ts';

interface Found {
  readonly job: JobRecord;
  readonly tool: CommandTool;
}

/** One caller's jobs, as the SDK's extension reads them. `runCommand` creates them. */
export class JobTasks implements Omit<TaskStore, 'create'> {
  readonly #jobs: ServerJobs;
  readonly #tools: ReadonlyMap<string, CommandTool>;
  readonly #connection: Connection;

  /** `tools` are by their command's path. */
  constructor(jobs: ServerJobs, tools: ReadonlyMap<string, CommandTool>, connection: Connection) {
    this.#jobs = jobs;
    this.#tools = tools;
    this.#connection = connection;
  }

  get(id: string): Promise<DetailedTask | undefined> {
    return this.#with(id, (found) =>
      hasEnded(found.job) ? this.#ended(found) : taskOf(found.job),
    );
  }

  /** A job asks its caller nothing, so every answer is one to ignore. */
  async update(id: string): Promise<boolean> {
    return (await this.#with(id, () => true)) ?? false;
  }

  async cancel(id: string): Promise<boolean> {
    return (await this.#with(id, async () => (await this.#jobs.queue()).cancel(id))) !== undefined;
  }

  /** Gives nothing for a job that is unknown, or not the caller's. */
  async #with<T>(id: string, use: (found: Found) => T | Promise<T>): Promise<T | undefined> {
    const { auth, options } = this.#connection;
    try {
      const job = await this.#jobs.get(id, auth);
      const tool = this.#tools.get(job.command);
      requireJobAccess(job, tool?.command, 'mcp', auth);
      return await use({ job, tool: tool as CommandTool });
    } catch (thrown) {
      const error = toPolyverbError(thrown);
      if (error.code === 'no_such_job') return undefined;
      throw protocolError(shownError(error, serverLog(options)));
    }
  }

  /** A tool's error is a result. Only an unexpected failure makes a task `failed`. */
  async #ended({ job, tool }: Found): Promise<DetailedTask> {
    const { statusMessage: _, ...task } = taskOf(job);
    if (job.status === 'cancelled') return { ...task, status: 'cancelled' };
    const { options } = this.#connection;
    const queue = await this.#jobs.queue();
    const outcome = await queue.wait(job.id);
    const printed = new Printed();
    for await (const text of queue.output(job.id)) printed.add(text);
    const { reply, fail } = toolReplies(tool);
    try {
      if (!outcome.ok) throw outcome.error;
      const result = reply(await producedBy(outcome, outcome.streamed === true, printed, options));
      return { ...task, status: 'completed', result };
    } catch (thrown) {
      const error = shownError(toPolyverbError(thrown), serverLog(options));
      if (!error.id) return { ...task, status: 'completed', result: fail(error, String(printed)) };
      const { code, message, data } = protocolError(error);
      return { ...task, status: 'failed', error: { code, message, data } };
    }
  }
}
