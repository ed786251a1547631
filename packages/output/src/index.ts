export { withJsonInput } from './json-input/extension.ts';
export { type LogEntry, type Logger, type LoggerOptions, withLogger } from './logger.ts';
export { withPager } from './pager/extension.ts';
export { withQuery } from './query/extension.ts';
export { withTiming } from './timing.ts';
export { withOutput } from './with-output.ts';
