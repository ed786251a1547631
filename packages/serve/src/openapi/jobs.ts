import type { Command, JsonSchema } from '@polyverb/contracts';
import { type Components, reference } from './components.ts';
import type { Operation } from './operations.ts';
import { failure, json } from './responses.ts';

const time = { type: 'string', format: 'date-time' };
const text = { type: 'string' };

const JOB: JsonSchema = {
  type: 'object',
  properties: {
    id: text,
    command: text,
    status: {
      type: 'string',
      enum: ['queued', 'running', 'waiting', 'succeeded', 'failed', 'cancelled'],
    },
    key: text,
    progress: {
      type: 'object',
      properties: { message: text, progress: { type: 'number' }, total: { type: 'number' } },
    },
    createdAt: time,
    updatedAt: time,
    dueAt: time,
    finishedAt: time,
    result: { description: 'What the command gave.' },
    exitCode: { type: 'integer', description: 'Present where the result is also a failure.' },
  },
  required: ['id', 'command', 'status', 'createdAt', 'updatedAt'],
};

const header = (name: string, description: string): object => ({
  name,
  in: 'header',
  description,
  schema: text,
});

const PREFER = header('Prefer', '`respond-async` runs the call as a job.');
const KEY = header('Idempotency-Key', 'The same key gives the same job.');

/** What jobs add to a document. */
export class JobOperations {
  readonly #content: object;

  constructor(components: Components) {
    const name = components.add('Job', JOB);
    Object(components.schemas[name]).properties.failure = reference('Failure');
    this.#content = json({
      type: 'object',
      properties: { ok: { type: 'boolean', const: true }, job: reference(name) },
      required: ['ok', 'job'],
    });
  }

  #accepted(description: string): object {
    const headers = { Location: { description: 'Where the job is.', schema: text } };
    return { description, headers, content: this.#content };
  }

  /** Adds to a command's operations that they can start a job. A declared 202 is kept. */
  extend({ config }: Command, methods: Record<string, Operation>): void {
    for (const operation of Object.values(methods)) {
      const { parameters = [], responses } = operation as { parameters?: []; responses: object };
      operation.parameters = [...parameters, ...(config.background ? [KEY] : [PREFER, KEY])];
      operation.responses = { 202: this.#accepted('It runs as a job.'), ...responses };
    }
  }

  /** The routes below `/_jobs`. No command's operation has such an id. */
  paths(): [string, Record<string, Operation>][] {
    const operation = (operationId: string, summary: string, responses: object): Operation => ({
      operationId,
      summary,
      parameters: [{ name: 'id', in: 'path', required: true, schema: text }],
      responses: {
        ...responses,
        404: failure('The caller has no such job.'),
        default: failure('Any other failure.'),
      },
    });
    const job = { 200: { description: 'The job.', content: this.#content } };
    const result = {
      200: { description: 'What the direct call gives.', content: { '*/*': { schema: {} } } },
      202: this.#accepted('The job has not ended. Ask again.'),
    };
    return [
      [
        '/_jobs/{id}',
        {
          get: operation('job_read', 'Read a job', job),
          delete: operation('job_cancel', 'Cancel a job', job),
        },
      ],
      ['/_jobs/{id}/result', { get: operation('job_result', "Wait for a job's result", result) }],
    ];
  }
}
