export { type LogEntry, type Logger, type LoggerOptions, withLogger } from './logger.ts';
export { withTiming } from './timing.ts';
export { withOutput } from './with-output.ts';
