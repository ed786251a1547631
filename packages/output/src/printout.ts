import type {
  Awaitable,
  Column,
  InvocationContext,
  Outcome,
  Printout,
  ResultWriter,
  Task,
} from '@polyverb/contracts';
import { hasFiles, isBlob, isResponse, stringifyJson, toJson } from '@polyverb/lib-text';
import { label, line, message } from './message.ts';
import { drawTable, project } from './table.ts';

const writers = (): Promise<typeof import('./result-writer.ts')> => import('./result-writer.ts');

/** Decides what of one invocation goes to stdout, and what to stderr. */
export class InvocationPrintout implements Printout {
  readonly #ctx: InvocationContext;
  readonly #printing: boolean;
  /** What `json` and `table` were given while stdout is kept for one value. */
  #held: unknown[] = [];
  #stream: ResultWriter | undefined;
  /** A table that is still being drawn. What follows it on stdout waits. */
  #backlog: Promise<unknown> | undefined;
  #finished = false;

  constructor(ctx: InvocationContext, printing: boolean) {
    this.#ctx = ctx;
    this.#printing = printing;
  }

  get #forPeople(): boolean {
    const { format = 'text' } = this.#ctx.runtime;
    return format === 'text' || format === 'table';
  }

  /** Whether a query picks what is printed. Data then waits for it, as a part of the result. */
  get #queried(): boolean {
    return this.#ctx.command.services.query?.isGiven(this.#ctx) === true && this.#printing;
  }

  log(...values: unknown[]): void {
    const text = `${this.#ctx.redact(message(values))}\n`;
    if (this.#forPeople) this.#show(text);
    else this.#ctx.runtime.error(text);
  }

  warn(...values: unknown[]): void {
    this.#ctx.runtime.error(label(this.#ctx, 'warning', message(values)));
  }

  error(...values: unknown[]): void {
    this.#ctx.runtime.error(label(this.#ctx, 'error', message(values)));
  }

  json(value: unknown): void {
    const { format, output, error } = this.#ctx.runtime;
    const atOnce = !this.#queried;
    if (atOnce && this.#forPeople) this.#show(`${stringifyJson(value, 2)}\n`);
    else if (atOnce && (format === 'jsonl' || !this.#printing)) output(`${stringifyJson(value)}\n`);
    else if (this.#finished || this.#stream) error(`${stringifyJson(value)}\n`);
    else this.#held.push(toJson(value));
  }

  table(rows: readonly object[], columns?: readonly Column[]): void {
    const { runtime } = this.#ctx;
    if (this.#queried) this.json(project(rows, columns));
    else if (this.#forPeople) this.#show(drawTable(rows, columns, runtime));
    else if (runtime.format !== 'jsonl') this.json(project(rows, columns));
    else for (const row of project(rows, columns)) this.json(row);
  }

  async tasks(tasks: readonly Task[], options?: { concurrency?: number }): Promise<unknown[]> {
    return (await import('./tasks/run-tasks.ts')).runTasks(this.#ctx, tasks, options);
  }

  async stream(items: AsyncIterable<unknown>): Promise<undefined> {
    this.#stream ??= await (await writers()).writerFor(this.#ctx);
    this.#setAside();
    for await (const item of items) {
      if (this.#backlog) await this.#backlog;
      await this.#stream.item(hasFiles(item) ? await this.#withFiles(item) : item);
    }
  }

  async finish(outcome: Outcome): Promise<void> {
    // A failure to print comes back here as a second outcome, when stdout is already settled.
    const first = !this.#finished;
    this.#finished = true;
    if (first) await this.#result(outcome);
    if (outcome.ok) return;
    const { errorReport } = await import('./error-report.ts');
    const report = await errorReport(this.#ctx, outcome.error, this.#forPeople);
    if (report) await this.#ctx.runtime.error(report);
  }

  async #result(outcome: Outcome): Promise<unknown> {
    const ctx = this.#ctx;
    let result = outcome.ok ? outcome.result : undefined;
    if (this.#backlog) await this.#backlog;
    if (this.#stream) {
      // An interceptor can answer for a stream that has begun. Its answer is the last item.
      try {
        if (result !== undefined) await this.#stream.item(result);
      } finally {
        await this.#stream.end(outcome.ok);
      }
      return undefined;
    }
    if (result !== undefined) this.#setAside();
    else if (this.#held.length > 0) result = this.#held.length > 1 ? this.#held : this.#held[0];
    else if (!outcome.ok || this.#forPeople) return undefined;
    if (hasFiles(result)) {
      if (this.#showsFiles && (isBlob(result) || isResponse(result))) {
        return (await import('./file-writer.ts')).writeFile(ctx, result);
      }
      result = await this.#withFiles(result);
    }
    // The commonest results need no more code than this.
    const plain = this.#forPeople && !this.#queried && !ctx.command.services.pager?.isWanted(ctx);
    if (plain && typeof result === 'string') {
      return result && ctx.runtime.output(line(result));
    }
    return (await writers()).writeWhole(ctx, result);
  }

  /** Whether files go to a person, who gets one as its bytes and several as a list of their names. */
  get #showsFiles(): boolean {
    return this.#forPeople && !this.#ctx.command.services.query?.isGiven(this.#ctx);
  }

  async #withFiles(value: unknown): Promise<unknown> {
    if (this.#showsFiles) return value;
    const { runtime, signal } = this.#ctx;
    return (await import('./file-writer.ts')).withFilesRead(value, runtime.maxStreamBytes, signal);
  }

  /** The result takes stdout, so what was held for it goes to stderr. */
  #setAside(): void {
    for (const value of this.#held.splice(0)) this.#ctx.runtime.error(`${stringifyJson(value)}\n`);
  }

  #show(text: Awaitable<string>): void {
    const { output } = this.#ctx.runtime;
    if (typeof text === 'string' && !this.#backlog) output(text);
    else this.#backlog = Promise.all([text, this.#backlog]).then(([ready]) => void output(ready));
  }
}
