import { Claims } from './claims.ts';
import { Connection } from './connection.ts';
import type { Location } from './location.ts';
import { Runs } from './runs.ts';
import { StepLog } from './step-log.ts';

/** Some of what a job printed, and the stream that it printed to. A `summary` is for a terminal only. */
export type Piece = readonly [stream: 'output' | 'error' | 'summary', text: string];

/** How far a schedule has come. Its times are ISO text. */
export interface ScheduleState {
  /** When a worker first saw it. */
  readonly since: string;
  /** The last time that was fired or skipped. */
  readonly handled: string;
  readonly fired: string | null;
  readonly job: string | null;
}

/** All that is stored for one program. Nothing outside this folder knows the engine, or SQL. */
export class Store {
  readonly location: Location;
  readonly runs: Runs;
  readonly claims: Claims;
  readonly steps: StepLog;
  readonly #connection: Connection;

  constructor(location: Location, program: string) {
    this.location = location;
    this.#connection = new Connection(location, program);
    this.runs = new Runs(this.#connection);
    this.claims = new Claims(this.#connection);
    this.steps = new StepLog(this.#connection);
  }

  /** Adds to what a job has printed, unless the job has been pruned. */
  print(job: string, pieces: readonly Piece[]): Promise<unknown> {
    return this.#connection.use((db) =>
      db.query(
        `INSERT INTO @polyverb_output (namespace_id, job_id, pieces)
          SELECT namespace_id, id, ? FROM @workflow_runs WHERE namespace_id = ? AND id = ?`,
        ...[JSON.stringify(pieces), this.#connection.namespace, job],
      ),
    );
  }

  /** Makes a reader, each call of which gives what the job has printed since the last. */
  printed(job: string): () => AsyncGenerator<Piece> {
    const connection = this.#connection;
    let last = 0;
    return async function* () {
      for (let more = true; more; ) {
        const rows = await connection.query<{ id: number | string; pieces: string }>(
          `SELECT id, pieces FROM @polyverb_output
            WHERE namespace_id = ? AND job_id = ? AND id > ? ORDER BY id LIMIT 50`,
          ...[job, last],
        );
        for (const { id, pieces } of rows) {
          last = Number(id);
          yield* JSON.parse(pieces);
        }
        more = rows.length === 50;
      }
    };
  }

  async schedule(name: string): Promise<ScheduleState | undefined> {
    const sql = 'SELECT * FROM @polyverb_schedules WHERE namespace_id = ? AND name = ?';
    return (await this.#connection.query<ScheduleState>(sql, name))[0];
  }

  /** Notes that a schedule's times are dealt with up to one, for which it has fired `job` or none. */
  advance(name: string, time: Date, job?: string): Promise<unknown> {
    const fired = job ? [time.toJSON(), job] : [];
    return this.#connection.query(
      `INSERT INTO @polyverb_schedules AS old VALUES (?, ?, ?, ?, ${job ? '?, ?' : 'NULL, NULL'})
        ON CONFLICT (namespace_id, name) DO UPDATE SET handled = excluded.handled,
          fired = COALESCE(excluded.fired, old.fired), job = COALESCE(excluded.job, old.job)
        WHERE old.handled <= excluded.handled`,
      ...[name, time.toJSON(), time.toJSON(), ...fired],
    );
  }

  /** Notes that a schedule exists from now on, unless that is known. */
  introduce(name: string): Promise<unknown> {
    const now = new Date().toJSON();
    const sql = `INSERT INTO @polyverb_schedules VALUES (?, ?, ?, ?, NULL, NULL) ON CONFLICT DO NOTHING`;
    return this.#connection.query(sql, name, now, now);
  }

  /** Notes that a process runs one job, or with `''` all of them. */
  join(process: string, job: string): Promise<unknown> {
    const sql = 'INSERT INTO @polyverb_workers VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
    return this.#connection.query(sql, process, job);
  }

  leave(process: string, job: string): Promise<unknown> {
    const sql = 'DELETE FROM @polyverb_workers WHERE namespace_id = ? AND process = ? AND job = ?';
    return this.#connection.query(sql, process, job);
  }

  /** The processes that have joined for this job or for all, and have not left. They may be dead. */
  joined(job: string): Promise<{ process: string; job: string }[]> {
    const sql = `SELECT process, job FROM @polyverb_workers WHERE namespace_id = ? AND job IN (?, '')`;
    return this.#connection.query(sql, job);
  }

  close(): Promise<void> {
    return this.#connection.close();
  }
}
