import type { Progress } from '@polyverb/contracts';
import type { Backend } from 'openworkflow/internal';
import type { Header } from '../format/order.ts';
import type { Connection } from './connection.ts';
import type { Database } from './database.ts';

/** The milliseconds without a heartbeat after which a job's worker counts as gone. */
export const SILENCE = 5000;

/**
 * The engine takes over a job only when no other is queued, and also from a worker that is merely
 * busy. So we take over ourselves, and its own lease is a last resort.
 */
const leaseDurationMs = 24 * 3_600_000;

const ONCE = {
  maximumAttempts: 1,
  initialInterval: '1s',
  maximumInterval: '1s',
  backoffCoefficient: 1,
} as const;

/** One worker's hold on one job. The store takes changes to a job from its holder alone. */
export interface Hold {
  readonly id: string;
  readonly holder: string;
}

/** A job that a worker has taken. */
export interface Claim extends Hold {
  readonly header: Header;
  readonly order: string;
  /** How many workers in a row have died with it, without finishing a step. */
  readonly crashes: number;
  /** Whether it was cancelled, and is taken only to clean up. */
  readonly cancelled: boolean;
}

type Run = Awaited<ReturnType<Backend['getWorkflowRun']>>;

function claimOf(run: Run, holder: string): Claim | undefined {
  if (!run) return undefined;
  const header = JSON.parse(run.config as string);
  const { id, input, attempts, status } = run;
  const cancelled = status === 'canceled';
  return { id, holder, header, order: input as string, crashes: attempts - 1, cancelled };
}

/** The job whose id an `UPDATE` has returned, if it found one. */
async function claimAmong(
  [taken]: Hold[],
  { backend }: Database,
  holder: string,
): Promise<Claim | undefined> {
  return taken && claimOf(await backend.getWorkflowRun({ workflowRunId: taken.id }), holder);
}

/** A hold, as the engine names its parts. */
export const named = ({ id, holder }: Hold): { workflowRunId: string; workerId: string } => ({
  workflowRunId: id,
  workerId: holder,
});

/** How workers take jobs, keep them, and let them go. */
export class Claims {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Takes the job that has been due the longest. */
  next(workerId: string): Promise<Claim | undefined> {
    return this.#connection.use(async ({ backend }) =>
      claimOf(await backend.claimWorkflowRun({ workerId, leaseDurationMs }), workerId),
    );
  }

  /** The jobs whose workers have gone silent. */
  silent(): Promise<(Hold & { attempts: number })[]> {
    return this.#connection.use((db) =>
      db.query(
        `SELECT id, worker_id AS holder, attempts FROM @workflow_runs WHERE namespace_id = ?
          AND status = 'running' AND worker_id > '' AND updated_at < ${db.time(-SILENCE)}`,
        this.#connection.namespace,
      ),
    );
  }

  /** Takes one job: one that is `free`, or one whose holder is `silent`. */
  take(
    how: 'free' | 'silent',
    { id, holder: from }: Hold,
    holder: string,
  ): Promise<Claim | undefined> {
    return this.#connection.use(async (db) => {
      const condition = {
        free: `(status = 'pending' OR (status = 'running' AND available_at <= ${db.time()}))`,
        silent: `status = 'running' AND updated_at < ${db.time(-SILENCE)}`,
      }[how];
      const taken = await db.query<Hold>(
        `UPDATE @workflow_runs SET status = 'running', worker_id = ?, attempts = attempts + 1,
          available_at = ${db.time(leaseDurationMs)}, updated_at = ${db.time()}
          WHERE namespace_id = ? AND id = ? AND COALESCE(worker_id, '') = ? AND ${condition}
          RETURNING id`,
        ...[holder, this.#connection.namespace, id, from],
      );
      return claimAmong(taken, db, holder);
    });
  }

  /** Takes a job that its holder passes on. */
  inherit({ id, holder: from }: Hold, holder: string): Promise<Claim | undefined> {
    return this.#connection.use(async (db) => {
      const taken = await db.query<Hold>(
        `UPDATE @workflow_runs SET worker_id = ?, updated_at = ${db.time()} WHERE namespace_id = ?
          AND id = ? AND worker_id = ? AND status IN ('running', 'canceled') RETURNING id`,
        ...[holder, this.#connection.namespace, id, from],
      );
      return claimAmong(taken, db, holder);
    });
  }

  /** Takes on the cleaning up of a cancelled job: of this one, or else of any that is due. */
  cleanUp(holder: string, id?: string): Promise<Claim | undefined> {
    return this.#connection.use(async (db) => {
      const { namespace } = this.#connection;
      const owed = `namespace_id = ? AND status = 'canceled' AND available_at IS NOT NULL`;
      const due = `SELECT id FROM @workflow_runs WHERE ${owed} AND available_at <= ${db.time()} LIMIT 1`;
      const chosen = id ?? (await db.query<Hold>(due, namespace))[0]?.id;
      if (!chosen) return undefined;
      const taken = await db.query<Hold>(
        `UPDATE @workflow_runs SET worker_id = ?, available_at = NULL
          WHERE ${owed} AND id = ? RETURNING id`,
        ...[holder, namespace, chosen],
      );
      return claimAmong(taken, db, holder);
    });
  }

  /** Leaves the cleaning up that `hold` has taken on to the next worker. */
  putOff({ id, holder }: Hold): Promise<unknown> {
    return this.#connection.use((db) =>
      db.query(
        `UPDATE @workflow_runs SET worker_id = NULL, available_at = ${db.time()}
          WHERE namespace_id = ? AND id = ? AND worker_id = ? AND status = 'canceled'`,
        ...[this.#connection.namespace, id, holder],
      ),
    );
  }

  /** The heartbeat. It tells whether the job is still held. */
  async renew(hold: Hold): Promise<boolean> {
    const lease = { ...named(hold), leaseDurationMs };
    return !!(await this.#connection.holding((engine) => engine.extendWorkflowRunLease(lease)));
  }

  #set({ id, holder }: Hold, column: string, value: string | number): Promise<unknown> {
    return this.#connection.use((db) =>
      db.query(
        `UPDATE @workflow_runs SET ${column} = ? WHERE namespace_id = ? AND id = ? AND worker_id = ?`,
        typeof value === 'string' ? db.toColumn(value) : value,
        ...[this.#connection.namespace, id, holder],
      ),
    );
  }

  report(hold: Hold, progress: Progress): Promise<unknown> {
    return this.#set(hold, 'context', JSON.stringify(progress));
  }

  /** Forgets the crashes of a job that has got further. */
  forgive(hold: Hold): Promise<unknown> {
    return this.#set(hold, 'attempts', 1);
  }

  /** Lets go of a job: to wait `until` a time, or else for the next worker. */
  async release(hold: Claim, until?: Date): Promise<void> {
    if (hold.cancelled) return void (await this.putOff(hold));
    await this.#set(hold, 'attempts', 0);
    await this.#connection.holding((engine) =>
      until
        ? engine.sleepWorkflowRun({ ...named(hold), availableAt: until })
        : engine.rescheduleWorkflowRunAfterFailedStepAttempt({
            ...named(hold),
            error: { message: 'handed over' },
            // It was at the head of the queue once, and goes back there.
            availableAt: new Date(0),
          }),
    );
  }

  /** Stores how a job ended, and tells whether it was still held. */
  async finish(hold: Hold, ending: string, succeeded: boolean): Promise<boolean> {
    const failure = {
      error: { message: ending },
      retryPolicy: ONCE,
      attempts: 1,
      deadlineAt: null,
    };
    return !!(await this.#connection.holding((engine) =>
      succeeded
        ? engine.completeWorkflowRun({ ...named(hold), output: ending })
        : engine.failWorkflowRun({ ...named(hold), ...failure }),
    ));
  }
}
