import { ActionError, PolyverbError } from '@polyverb/contracts';
import type { Backend } from 'openworkflow/internal';
import type { Database } from './database.ts';
import type { Location } from './location.ts';

/** Whether an error says that the store is down or full, which may pass. */
export const isOutage = (error: unknown): boolean =>
  error instanceof PolyverbError && error.code === 'job_store';

function outage(thrown: unknown, { kind, shown }: Location): PolyverbError {
  if (thrown instanceof PolyverbError) return thrown;
  const { message, code } = Object(Object(thrown).cause ?? thrown);
  const reason = message || code;
  const full = /disk is full|no space left|ENOSPC|53100/i.test(`${message} ${code}`);
  const check =
    kind === 'sqlite'
      ? 'Check that the file is a job store, and that it and its folder can be written.'
      : 'Check that Postgres is running, and that the URL is right.';
  return new ActionError(
    `the job store ${shown} ${full ? 'is full' : 'cannot be used'}: ${reason}`,
    {
      code: 'job_store',
      status: 503,
      suggestions: [full ? 'Free some space, or remove old jobs with "jobs prune".' : check],
      cause: thrown,
    },
  );
}

/** The way to a store. It opens on first use, and again after a failure to. */
export class Connection {
  readonly location: Location;
  /** The program's name. Programs that share a store see nothing of each other. */
  readonly namespace: string;
  #database: Promise<Database> | undefined;

  constructor(location: Location, namespace: string) {
    this.location = location;
    this.namespace = namespace;
  }

  async #open(): Promise<Database> {
    const open =
      this.location.kind === 'sqlite'
        ? (await import('./sqlite.ts')).openSqlite
        : (await import('./postgres.ts')).openPostgres;
    return open(this.location, this.namespace);
  }

  /** Does work on the database. Whatever fails there becomes the error `job_store`. */
  async use<T>(work: (db: Database) => Promise<T>): Promise<T> {
    this.#database ??= this.#open().catch((error) => {
      this.#database = undefined;
      throw error;
    });
    try {
      return await work(await this.#database);
    } catch (error) {
      throw outage(error, this.location);
    }
  }

  /** Runs SQL whose first value is the namespace. */
  query<Row>(sql: string, ...values: (string | number)[]): Promise<Row[]> {
    return this.use((db) => db.query<Row>(sql, this.namespace, ...values));
  }

  /** Makes a change that only a job's holder may. It gives nothing if the job is no longer held. */
  holding<T>(change: (backend: Backend) => Promise<T>): Promise<T | undefined> {
    return this.use(({ backend }) =>
      change(backend).catch((error) => {
        // The engine has no other sign for a statement that found no row.
        if (!('code' in error) && error.message.startsWith('Failed to ')) return undefined;
        throw error;
      }),
    );
  }

  async close(): Promise<void> {
    const database = this.#database;
    this.#database = undefined;
    await (await database?.catch(() => undefined))?.close();
  }
}
