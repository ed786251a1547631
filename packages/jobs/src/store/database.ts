import { ActionError } from '@polyverb/contracts';
import type { Backend } from 'openworkflow/internal';

/** The version of what is stored. */
export const VERSION = 1;

/** The engine's backend, and plain SQL for what the engine lacks. */
export interface Database {
  readonly backend: Backend;
  /** `?` stands for a value, and `@` goes before the name of a table. */
  query<Row>(sql: string, ...values: (string | number)[]): Promise<Row[]>;
  /** SQL for the store's own time, so many milliseconds from now. */
  time(offset?: number): string;
  /** A text as the value for one of the engine's JSON columns. */
  toColumn(text: string): string;
  fromColumn(value: string): string;
  close(): Promise<void>;
}

const OF_A_JOB = `namespace_id TEXT NOT NULL, job_id TEXT NOT NULL`;
const GOES_WITH_IT = `FOREIGN KEY (namespace_id, job_id)
  REFERENCES @workflow_runs (namespace_id, id) ON DELETE CASCADE`;

/** What we add to the engine's tables. `serial` is the store's type for a key that counts up. */
export const tables = (serial: string): string[] => [
  `CREATE TABLE @polyverb_output
    (id ${serial}, ${OF_A_JOB}, pieces TEXT NOT NULL, ${GOES_WITH_IT})`,
  `CREATE INDEX polyverb_output_of_job ON @polyverb_output (namespace_id, job_id, id)`,
  `CREATE TABLE @polyverb_answers (${OF_A_JOB}, step TEXT NOT NULL, answer TEXT NOT NULL,
    PRIMARY KEY (namespace_id, job_id, step), ${GOES_WITH_IT})`,
  `CREATE TABLE @polyverb_schedules (namespace_id TEXT NOT NULL, name TEXT NOT NULL,
    since TEXT NOT NULL, handled TEXT NOT NULL, fired TEXT, job TEXT,
    PRIMARY KEY (namespace_id, name))`,
  `CREATE TABLE @polyverb_workers (namespace_id TEXT NOT NULL, process TEXT NOT NULL,
    job TEXT NOT NULL, PRIMARY KEY (namespace_id, process, job))`,
  // The engine forgets a key after a day. Ours last as long as their jobs.
  `CREATE UNIQUE INDEX polyverb_keys ON @workflow_runs
    (namespace_id, workflow_name, idempotency_key) WHERE idempotency_key IS NOT NULL`,
  `CREATE INDEX polyverb_owners ON @workflow_runs (namespace_id, workflow_name, created_at)`,
  `CREATE INDEX polyverb_held ON @workflow_runs (namespace_id, status, worker_id)
    WHERE status = 'running'`,
  `CREATE TABLE @polyverb_format (version INTEGER NOT NULL)`,
  `INSERT INTO @polyverb_format VALUES (${VERSION})`,
];

/** Throws for a store that a later release wrote. */
export function checkVersion(version: unknown, shown: string): void {
  if (version === VERSION) return;
  throw new ActionError(
    `the job store ${shown} has version ${version}, and this Polyverb reads version ${VERSION}`,
    { code: 'job_store_version', suggestions: ['Update Polyverb.'] },
  );
}
