import { readFile } from 'node:fs/promises';
import { withLock, writeAtomically } from '@polyverb/core/files';
import { ActionError } from 'polyverb';
import * as z from 'zod';

export const Priority = z.enum(['low', 'normal', 'high']);

export const Task = z.object({
  id: z.int(),
  title: z.string(),
  priority: Priority,
  done: z.boolean(),
  tags: z.array(z.string()),
});
export type Task = z.infer<typeof Task>;

const Contents = z.object({ version: z.literal(1), nextId: z.int(), tasks: z.array(Task) });
type Contents = z.infer<typeof Contents>;

/** A task list in a JSON file. */
export class Store {
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
  }

  async list(): Promise<Task[]> {
    return (await this.#read()).tasks;
  }

  async finished(): Promise<Task[]> {
    return (await this.list()).filter((task) => task.done);
  }

  add(fields: Omit<Task, 'id' | 'done'>): Promise<Task> {
    return this.#change((contents) => {
      const task = { id: contents.nextId++, done: false, ...fields };
      contents.tasks.push(task);
      return task;
    });
  }

  update(id: number, change: (task: Task) => Partial<Task>): Promise<Task> {
    return this.#change(({ tasks }) => {
      const task = find(tasks, id);
      return Object.assign(task, change(task));
    });
  }

  remove(id: number): Promise<Task> {
    return this.#change(({ tasks }) => {
      const task = find(tasks, id);
      tasks.splice(tasks.indexOf(task), 1);
      return task;
    });
  }

  async #read(): Promise<Contents> {
    try {
      return Contents.parse(JSON.parse(await readFile(this.#file, 'utf8')));
    } catch (cause) {
      if (Object(cause).code === 'ENOENT') return { version: 1, nextId: 1, tasks: [] };
      throw new ActionError(`${this.#file} cannot be read as a task list`, {
        code: 'unreadable',
        suggestions: ['Mend that file, or name another with TASKS_FILE.'],
        cause,
      });
    }
  }

  /** A person and an agent may be at it at once, so changes take turns. */
  #change<T>(edit: (contents: Contents) => T): Promise<T> {
    return withLock(this.#file, async () => {
      const contents = await this.#read();
      const result = edit(contents);
      await writeAtomically(this.#file, `${JSON.stringify(contents, null, 2)}\n`);
      return result;
    });
  }
}

function find(tasks: Task[], id: number): Task {
  const task = tasks.find((one) => one.id === id);
  if (task) return task;
  throw new ActionError(`there is no task ${id}`, {
    code: 'no_such_task',
    status: 404,
    suggestions: ['Run "tasks list --all" to see the ids.'],
  });
}
