import type { CallToolResult, Client, RequestOptions } from '@modelcontextprotocol/client';
import * as z from 'zod';

const Started = z.looseObject({ task: z.looseObject({ taskId: z.string() }) });
const Anything = z.looseObject({});

/** Calls a tool that runs only as a task of the 2025 revision, and waits for its result. */
export async function callAsTask(
  client: Client,
  params: { name: string; arguments: Record<string, unknown> },
  options: RequestOptions,
): Promise<CallToolResult> {
  const start = { method: 'tools/call', params: { ...params, task: {} } };
  const { taskId } = (await client.request(start, Started, options)).task;
  try {
    const end = { method: 'tasks/result', params: { taskId } };
    return (await client.request(end, Anything, options)) as CallToolResult;
  } catch (error) {
    const cancel = { method: 'tasks/cancel', params: { taskId } };
    if (options.signal?.aborted)
      await client.request(cancel, Anything, { timeout: 500 }).catch(() => {});
    throw error;
  }
}
