import { quote, ValidationError } from '@polyverb/contracts';
import { PAGE } from './search-tools.ts';

/** The input of a tool, which may have only these fields. `null` is no value, as models write it. */
function fieldsOf(input: unknown, known: readonly string[]): Record<string, unknown> {
  if (typeof (input ?? {}) !== 'object' || Array.isArray(input)) {
    throw new ValidationError(`the input must be an object (got ${quote(input)})`);
  }
  const given = Object.entries(input ?? {}).filter(([, value]) => value !== null);
  const stray = given.find(([name]) => !known.includes(name));
  if (!stray) return Object.fromEntries(given);
  const cure = known.includes('args')
    ? 'the arguments go inside "args"'
    : `this tool takes ${known.join(', ')}`;
  throw new ValidationError(`unknown field ${quote(stray[0])}: ${cure}`);
}

function text(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new ValidationError(
    value === undefined ? `${name} is required` : `${name} must be text (got ${quote(value)})`,
  );
}

function count(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) {
    return value;
  }
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new ValidationError(`${name} must be a whole number ${range} (got ${quote(value)})`);
}

/** The input of `search_commands`. */
export function readSearch(input: unknown): { query: string; limit: number; offset: number } {
  const given = fieldsOf(input, ['query', 'limit', 'offset']);
  const { query = '', limit = PAGE.usual, offset = 0 } = given;
  return {
    query: text('query', query).trim(),
    limit: count('limit', limit, 1, PAGE.largest),
    offset: count('offset', offset, 0),
  };
}

/** The name that `describe_command` is asked about. */
export function readDescribe(input: unknown): string {
  return text('command', fieldsOf(input, ['command']).command);
}

/** The input of a tool that calls. Models also send `args` as its JSON text. */
export function readCall(input: unknown): { name: string; args: unknown } {
  const { command, args = {} } = fieldsOf(input, ['command', 'args']);
  const name = text('command', command);
  try {
    return { name, args: typeof args === 'string' ? (JSON.parse(args || '{}') ?? {}) : args };
  } catch {
    throw new ValidationError(`args must be an object (got ${quote(args)})`);
  }
}
