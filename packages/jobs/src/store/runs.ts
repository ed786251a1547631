import type { JobRecord, JobStatus } from '@polyverb/contracts';
import type { Ending } from '../format/ending.ts';
import { type Header, sha256 } from '../format/order.ts';
import { SILENCE } from './claims.ts';
import type { Connection } from './connection.ts';
import type { Database } from './database.ts';

interface Row {
  readonly id: string;
  readonly status: string;
  readonly holder: string | null;
  readonly config: string;
  readonly context: string | null;
  readonly due: string | Date | null;
  readonly created: string | Date;
  readonly updated: string | Date;
  readonly finished: string | Date | null;
}

/** The engine has no wait without an end, so this one stands for it. */
export const NEVER: Date = new Date('9000-01-01T00:00:00Z');

const SELECT = `SELECT id, status, worker_id AS holder, config, context, available_at AS due,
  created_at AS created, updated_at AS updated, finished_at AS finished
  FROM @workflow_runs WHERE namespace_id = ?`;

const WITH_STATUS: Record<JobStatus, string> = {
  queued: `status = 'pending'`,
  running: `status = 'running' AND worker_id IS NOT NULL`,
  waiting: `status = 'running' AND worker_id IS NULL`,
  succeeded: `status = 'completed'`,
  failed: `status = 'failed'`,
  cancelled: `status = 'canceled'`,
};

export const STATUSES = Object.keys(WITH_STATUS) as JobStatus[];

const ENDED: Record<string, JobStatus> = {
  completed: 'succeeded',
  failed: 'failed',
  canceled: 'cancelled',
};

/** The engine's keys hold within a workflow's name, so each owner has one. */
const workflowOf = (owner?: string): string =>
  owner === undefined ? 'job' : `job ${sha256(owner)}`;

const iso = (time: string | Date): string => new Date(time).toISOString();

const headerOf = ({ config }: Row, db: Database): Header => JSON.parse(db.fromColumn(config));

function recordOf(row: Row, db: Database): JobRecord {
  const { digest: _digest, cleansUp: _cleansUp, at, command, ...rest } = headerOf(row, db);
  const held = row.holder ? 'running' : 'waiting';
  const status = ENDED[row.status] ?? (row.status === 'pending' ? 'queued' : held);
  const idle = status === 'waiting' || status === 'cancelled';
  const wakes = idle && row.due && new Date(row.due) < NEVER && iso(row.due);
  const dueAt = status === 'queued' ? at : wakes;
  return {
    id: row.id,
    command,
    status,
    ...(row.context && { progress: JSON.parse(db.fromColumn(row.context)) }),
    createdAt: iso(row.created),
    updatedAt: iso(row.updated),
    ...(dueAt && { dueAt }),
    ...(row.finished && { finishedAt: iso(row.finished) }),
    ...rest,
  };
}

/** The jobs of a store, as those who start and watch them need them. */
export class Runs {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  #select(rest: string, ...values: (string | number)[]): Promise<JobRecord[]> {
    return this.#connection.use(async (db) => {
      const rows = await db.query<Row>(`${SELECT} ${rest}`, this.#connection.namespace, ...values);
      return rows.map((row) => recordOf(row, db));
    });
  }

  /** Stores a job, unless its key has one. It gives the id and the digest of whichever there is. */
  add(header: Header, order: string, due?: Date): Promise<{ id: string; digest?: string }> {
    const workflowName = workflowOf(header.owner);
    const idempotencyKey = header.key === undefined ? null : sha256(header.key);
    return this.#connection.use(async (db) => {
      const [known] = idempotencyKey
        ? await db.query<Row>(
            `${SELECT} AND workflow_name = ? AND idempotency_key = ?`,
            ...[this.#connection.namespace, workflowName, idempotencyKey],
          )
        : [];
      if (known) return { id: known.id, digest: headerOf(known, db).digest };
      const { id, config } = await db.backend.createWorkflowRun({
        workflowName,
        idempotencyKey,
        config: JSON.stringify(header),
        input: order,
        availableAt: due ?? null,
        version: null,
        context: null,
        deadlineAt: null,
        parentStepAttemptNamespaceId: null,
        parentStepAttemptId: null,
      });
      return { id, digest: JSON.parse(config as string).digest };
    });
  }

  async get(id: string): Promise<JobRecord | undefined> {
    return /^[\da-f-]{36}$/.test(id) ? (await this.#select('AND id = ?', id))[0] : undefined;
  }

  /** Every filter has an index that is in this order, so the number of jobs does not matter. */
  list(
    owner: string | undefined,
    status: JobStatus | undefined,
    limit: number,
  ): Promise<JobRecord[]> {
    const owned = owner === undefined ? [] : [workflowOf(owner)];
    const filters = [
      ...owned.map(() => 'workflow_name = ?'),
      ...(status ? [WITH_STATUS[status]] : []),
    ];
    const where = filters.map((one) => `AND ${one}`).join(' ');
    return this.#select(`${where} ORDER BY created_at DESC LIMIT ?`, ...owned, limit);
  }

  /** Nothing for a job that was cancelled, or is not over. */
  ending(id: string): Promise<Ending | undefined> {
    return this.#connection.use(async ({ backend }) => {
      const run = await backend.getWorkflowRun({ workflowRunId: id });
      const text = run?.status === 'failed' ? run.error?.message : run?.output;
      return typeof text === 'string' ? JSON.parse(text) : undefined;
    });
  }

  /**
   * A job that has begun, and that cleans up, stays due until a worker takes that on. One that is held
   * is left to its holder at first.
   */
  cancel(id: string): Promise<unknown> {
    return this.#connection.use(async (db) => {
      const job = [this.#connection.namespace, id];
      const [row] = await db.query<Row>(`${SELECT} AND id = ?`, ...job);
      const cleanup = `CASE WHEN worker_id IS NOT NULL THEN ${db.time(SILENCE)}
        WHEN EXISTS (SELECT 1 FROM @step_attempts AS step WHERE step.workflow_run_id = run.id
          AND step.namespace_id = run.namespace_id) THEN ${db.time()} END`;
      return db.query(
        `UPDATE @workflow_runs AS run SET status = 'canceled', worker_id = NULL,
          available_at = ${row && headerOf(row, db).cleansUp ? cleanup : 'NULL'},
          finished_at = ${db.time()}, updated_at = ${db.time()}
          WHERE namespace_id = ? AND id = ? AND status IN ('pending', 'running')`,
        ...job,
      );
    });
  }

  /**
   * Queues a job that failed or was cancelled, without its unfinished steps and those of `redo`. It
   * still does not run before the time that it was started for.
   */
  retry(id: string, redo: readonly string[], delay: number): Promise<void> {
    return this.#connection.use(async (db) => {
      const over = `namespace_id = ? AND id = ? AND status IN ('failed', 'canceled')`;
      const job = [this.#connection.namespace, id];
      const [row] = await db.query<Row>(`${SELECT} AND id = ?`, ...job);
      const early = Math.max(
        new Date((row && headerOf(row, db).at) ?? 0).getTime() - Date.now(),
        0,
      );
      // Another retry may have been quicker, and its steps must stay.
      const forget = (table: string, which: string, ...values: string[]): Promise<unknown> =>
        db.query(
          `DELETE FROM @${table} = ? AND namespace_id = ? AND ${which}
            AND EXISTS (SELECT 1 FROM @workflow_runs WHERE ${over})`,
          ...[id, this.#connection.namespace, ...values, ...job],
        );
      const steps = 'step_attempts WHERE workflow_run_id';
      await forget(steps, `status <> 'completed'`);
      for (const name of redo) await forget(steps, 'step_name = ?', name);
      await forget('polyverb_answers WHERE job_id', `answer = 'rejected'`);
      await db.query(
        `UPDATE @workflow_runs SET status = 'pending', attempts = 0, error = NULL, finished_at = NULL,
          worker_id = NULL, available_at = ${db.time(early + delay)}, updated_at = ${db.time()}
          WHERE ${over}`,
        ...job,
      );
    });
  }

  /** Has a job that is waiting go on now. */
  wake(id: string): Promise<unknown> {
    return this.#connection.use((db) =>
      db.query(
        `UPDATE @workflow_runs SET available_at = ${db.time()}
          WHERE namespace_id = ? AND id = ? AND ${WITH_STATUS.waiting}`,
        ...[this.#connection.namespace, id],
      ),
    );
  }

  /** Removes the jobs that ended so many milliseconds ago, and counts them. */
  async prune(age: number): Promise<number> {
    const { namespace } = this.#connection;
    for (let count = 0; ; ) {
      // A few at a time, so that workers get their turn at the lock.
      const { length } = await this.#connection.use((db) => {
        const old = `namespace_id = ? AND finished_at <= ${db.time(-age)}`;
        return db.query(
          `DELETE FROM @workflow_runs WHERE ${old}
            AND id IN (SELECT id FROM @workflow_runs WHERE ${old} LIMIT 500) RETURNING id`,
          ...[namespace, namespace],
        );
      });
      if (length === 0) return count;
      count += length;
    }
  }
}
