import {
  type BuiltinOption,
  defineInterceptor,
  type Extension,
  type InvocationContext,
  type LogLevel,
} from '@polyverb/contracts';
import { paint, printable, usesColor } from '@polyverb/lib-text';
import { message } from './message.ts';

type Level = Exclude<LogLevel, 'silent'>;

/** Writes to stderr whatever is at or above the level in force. It takes values as `console.log` does. */
export interface Logger extends Record<Level, (...values: unknown[]) => void> {
  readonly level: LogLevel;
}

/** One thing that was logged. */
export interface LogEntry {
  readonly time: Date;
  readonly level: Level;
  /** The command's path. */
  readonly command: string;
  readonly message: string;
}

/** What `withLogger` takes. */
export interface LoggerOptions {
  /** `info` by default. The command line overrides it. */
  readonly level?: LogLevel;
  /** `json` is one object a line. By default `text`, or `json` when the result is JSON. */
  readonly format?: 'text' | 'json' | ((entry: LogEntry) => string);
}

const LEVELS: readonly LogLevel[] = ['debug', 'info', 'warn', 'error', 'silent'];

const LABELS = {
  debug: ['debug', 'dim'],
  warn: ['warning', 'yellow'],
  error: ['error', 'red'],
} as const;

const setting = (
  name: string,
  flags: string,
  description: string,
  logLevel: LogLevel,
): BuiltinOption => ({
  ...{ name, flags, description, type: 'boolean', negative: false },
  runtime: (on) => (on ? { logLevel } : {}),
});

// Where several are given, the later of these wins.
const OPTIONS: readonly BuiltinOption[] = [
  setting('verbose', 'v', 'Log debug messages too', 'debug'),
  setting('quiet', 'q', 'Log only errors', 'error'),
  {
    name: 'logLevel',
    type: 'enum',
    choices: LEVELS,
    description: 'The least that is logged',
    runtime: (level) => ({ logLevel: level as LogLevel }),
  },
];

function render(ctx: InvocationContext, entry: LogEntry, format: LoggerOptions['format']): string {
  if (typeof format === 'function') return ctx.redact(format(entry));
  if (format ? format === 'json' : ctx.runtime.format?.startsWith('json'))
    return JSON.stringify(entry);
  const text = printable(entry.message);
  if (entry.level === 'info') return text;
  const [word, style] = LABELS[entry.level];
  return `${usesColor(ctx.runtime, 'error') ? paint(`${word}:`, style) : `${word}:`} ${text}`;
}

function loggerOf(ctx: InvocationContext, options: LoggerOptions): Logger {
  const threshold = (): LogLevel => ctx.runtime.logLevel ?? options.level ?? 'info';
  const at =
    (level: Level) =>
    (...values: unknown[]): void => {
      if (LEVELS.indexOf(level) < LEVELS.indexOf(threshold())) return;
      const entry = {
        time: new Date(),
        level,
        command: ctx.command.path,
        message: ctx.redact(message(values)),
      };
      ctx.runtime.error(`${render(ctx, entry, options.format)}\n`);
    };
  return {
    ...{ debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') },
    get level() {
      return threshold();
    },
  };
}

/** Adds `context.logger`, and the options `--verbose`, `--quiet` and `--log-level`. */
export function withLogger(options: LoggerOptions = {}): Extension<{ logger: Logger }> {
  const interceptor = defineInterceptor({ name: 'logger', id: 'logger', order: -100 })
    .provides<{ logger: Logger }>()
    .factory(() => ({
      start: (ctx, next) => next({ context: { logger: loggerOf(ctx, options) } }),
    }));
  // The logger is there from the start, so later context steps need not wait for it.
  const early = { ...interceptor, providing: false };
  return (builder) => builder.feature({ id: 'logger', options: OPTIONS }).intercept(early);
}
