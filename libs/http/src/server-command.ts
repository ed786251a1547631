import {
  type ActionContext,
  type AnyProgram,
  type Awaitable,
  overlay,
  overlayRuntime,
  type Runtime,
  type StandardSchemaV1,
  ValidationError,
} from '@polyverb/contracts';
import { type FieldSchema, field } from '@polyverb/lib-field';
import type { ServerOptions } from './options.ts';

/** The arguments that every built-in server command has. */
export interface ServerArgs {
  port: number;
  host: string;
  basePath?: string;
  token?: string;
  cors?: string[];
  allowedHost?: string[];
  maxRequestBytes?: number;
  maxConcurrent?: number;
  keepAliveTimeout?: number;
  accessLog?: boolean;
  jobWorker?: boolean;
}

/** What lets a built-in server command serve more than its own program. */
export interface ServerCommandOptions {
  /** More options for the command. */
  readonly fields?: Readonly<Record<string, StandardSchemaV1>>;
  /** The program to serve, in place of the one that the command belongs to. */
  readonly program?: (args: Record<string, unknown>, ctx: ActionContext) => Awaitable<AnyProgram>;
}

/** The fields of `ServerArgs`, to spread into `.arguments({…})`. */
export function serverFields({ port = 3000, host = '127.0.0.1' }: ServerOptions = {}): {
  [Name in keyof ServerArgs]-?: FieldSchema<unknown, ServerArgs[Name]>;
} {
  const list = field.array(field.string()).optional();
  return {
    port: field.integer().default(port).describe('The port to listen on; 0 picks a free one'),
    host: field.string().default(host).describe('The address to listen on'),
    basePath: field
      .string()
      .optional()
      .describe('The path that every route starts with')
      .meta({ placeholder: 'path' }),
    token: field
      .string()
      .optional()
      .describe('Require this bearer token')
      .meta({ secret: true, env: 'POLYVERB_TOKEN' }),
    cors: list.describe('An origin whose pages may call, or *').meta({ placeholder: 'origin' }),
    allowedHost: list.describe('A name that Host may have').meta({ placeholder: 'name' }),
    maxRequestBytes: field
      .integer()
      .optional()
      .describe('The largest request body, in place of 4 MiB'),
    maxConcurrent: field
      .integer()
      .optional()
      .describe('Answer 503 past this many requests at once'),
    keepAliveTimeout: field
      .integer()
      .optional()
      .describe('How long an idle connection is kept, in place of 65000')
      .meta({ placeholder: 'ms' }),
    accessLog: field.boolean().optional().describe('Log a line of JSON for each request'),
    jobWorker: field
      .boolean()
      .optional()
      .describe("Run callers' jobs here; --no-job-worker leaves them to workers"),
  };
}

/** What whoever ran the command replaced in the process's runtime holds for its requests too. */
function replacedRuntime({ command, runtime }: ActionContext): Partial<Runtime> {
  const own: Partial<Runtime> | undefined = command.services.host?.runtime();
  const names = ['env', 'cwd', 'config', 'output', 'error'] as const;
  return Object.fromEntries(
    names.filter((name) => runtime[name] !== own?.[name]).map((name) => [name, runtime[name]]),
  );
}

function requireAtLeast(least: number, option: string, value: number = least): void {
  if (value < least)
    throw new ValidationError(`${option} must be at least ${least} (got ${value})`);
}

/** The options of the server that a built-in command starts: its arguments win over `defaults`. */
export function serverOptions<Options extends ServerOptions>(
  args: ServerArgs,
  ctx: ActionContext,
  defaults: Partial<Options> = {},
): Partial<Options> & ServerOptions {
  const { port, host, basePath, token, cors, allowedHost, maxRequestBytes } = args;
  const { maxConcurrent, keepAliveTimeout, accessLog, jobWorker } = args;
  if (port < 0 || port > 65_535) {
    throw new ValidationError(`--port must be from 0 to 65535 (got ${port})`);
  }
  requireAtLeast(1, '--max-request-bytes', maxRequestBytes);
  requireAtLeast(1, '--max-concurrent', maxConcurrent);
  requireAtLeast(0, '--keep-alive-timeout', keepAliveTimeout);
  const given = { port, host, basePath, token, cors, allowedHosts: allowedHost, maxRequestBytes };
  return {
    ...overlay(defaults, {
      ...given,
      maxConcurrent,
      keepAliveTimeout,
      accessLog,
      jobWorker,
    } as Partial<Options>),
    context: defaults.context ?? ctx.context,
    signal: ctx.signal,
    runtime: overlayRuntime(replacedRuntime(ctx), defaults.runtime),
  };
}
