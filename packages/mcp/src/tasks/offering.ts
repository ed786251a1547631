import { type TaskStore, TasksExtension } from '@modelcontextprotocol/server/ext/tasks';
import type { ServerJobs } from '@polyverb/lib-http';
import type { Offering } from '../offering.ts';
import type { CommandTool } from '../tools.ts';
import { JobTasks } from './store.ts';

type Host = Parameters<TasksExtension['setup']>[0];

/** `tasks/get`, `tasks/update` and `tasks/cancel`. */
export function taskOffering(jobs: ServerJobs, tools: Iterable<CommandTool>): Offering {
  const byPath = new Map(Array.from(tools, (tool) => [tool.command.path, tool]));
  return {
    commandOf: () => undefined,
    serve(connection) {
      const { server } = connection;
      const store = new JobTasks(jobs, byPath, connection) as Partial<TaskStore> as TaskStore;
      // The low-level server takes no extensions. This one's middleware only refuses a task to a
      // client that has not asked for one, and such a client is given none.
      const host = { setRequestHandler: server.setRequestHandler.bind(server), use() {} };
      new TasksExtension(store).setup(host as unknown as Host);
    },
  };
}
