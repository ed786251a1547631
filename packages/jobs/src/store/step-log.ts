import { type Hold, named } from './claims.ts';
import type { Connection } from './connection.ts';

/** What is known of a step as it begins. */
export interface Beginning {
  /** Its place among the steps of its job. */
  readonly index: number;
  readonly kind: 'step' | 'sleep' | 'approval';
  /** When a wait ends, in milliseconds since 1970. */
  readonly until?: number;
  readonly message?: string;
}

/** A step as it is stored. */
export interface StoredStep extends Beginning {
  readonly id: string;
  readonly name: string;
  /** One that `threw` has not finished. */
  readonly state: 'begun' | 'finished' | 'threw';
  readonly output?: string;
  readonly startedAt: Date;
  readonly finishedAt?: Date;
}

export type Answer = 'approved' | 'rejected';

/** The step of an answer that came before its question. */
export const EARLY = '';

const STATES = { running: 'begun', failed: 'threw' } as Record<string, StoredStep['state']>;

/** The steps of jobs, and the answers to their approvals. */
export class StepLog {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** By name, in the order in which they began. Of several tries, the one that counts. */
  read(workflowRunId: string): Promise<Map<string, StoredStep>> {
    return this.#connection.use(async ({ backend }) => {
      const all: StoredStep[] = [];
      let after: string | undefined;
      do {
        const page = await backend.listStepAttempts({ workflowRunId, after, limit: 5000 });
        for (const { id, stepName, status, config, output, createdAt, finishedAt } of page.data) {
          all.push({
            ...JSON.parse(config as string),
            ...{ id, name: stepName, state: STATES[status] ?? 'finished', startedAt: createdAt },
            ...(finishedAt && { finishedAt, output }),
          });
        }
        after = page.pagination.next ?? undefined;
      } while (after);
      const steps = new Map<string, StoredStep>();
      for (const step of all.sort((a, b) => a.index - b.index)) {
        if (steps.get(step.name)?.state !== 'finished') steps.set(step.name, step);
      }
      return steps;
    });
  }

  /** Gives the id of the new step. Like `end`, it gives nothing if the job is no longer held. */
  async begin(hold: Hold, stepName: string, beginning: Beginning): Promise<string | undefined> {
    const step = { ...named(hold), stepName, config: JSON.stringify(beginning), context: null };
    const made = await this.#connection.holding((engine) =>
      engine.createStepAttempt({ ...step, kind: 'function' }),
    );
    return made?.id;
  }

  /** Without an `output`, the step threw. */
  end(hold: Hold, stepAttemptId: string, output?: string): Promise<object | undefined> {
    const step = { ...named(hold), stepAttemptId };
    return this.#connection.holding((engine) =>
      output === undefined
        ? engine.failStepAttempt({ ...step, error: { message: 'it threw' } })
        : engine.completeStepAttempt({ ...step, output }),
    );
  }

  /** By the step that each is for. */
  async answers(job: string): Promise<Map<string, Answer>> {
    const rows = await this.#connection.query<{ step: string; answer: Answer }>(
      'SELECT step, answer FROM @polyverb_answers WHERE namespace_id = ? AND job_id = ?',
      job,
    );
    return new Map(rows.map(({ step, answer }) => [step, answer]));
  }

  /** The first answer for a step stays. */
  answer(job: string, step: string, answer: Answer): Promise<unknown> {
    const sql = 'INSERT INTO @polyverb_answers VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING';
    return this.#connection.query(sql, job, step, answer);
  }

  /** The answer for a step. An early one is used up by the first step that asks. */
  async answerFor(job: string, step: string): Promise<Answer | undefined> {
    const answers = await this.answers(job);
    if (answers.has(step) || !answers.has(EARLY)) return answers.get(step);
    const [taken] = await this.#connection.use((db) =>
      db.query<{ answer: Answer }>(
        `UPDATE @polyverb_answers SET step = ?
          WHERE namespace_id = ? AND job_id = ? AND step = ? RETURNING answer`,
        ...[step, this.#connection.namespace, job, EARLY],
      ),
    );
    return taken?.answer;
  }
}
