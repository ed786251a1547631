import { type Awaitable, didYouMean, isThenable, type StandardSchemaV1 } from '@polyverb/contracts';
import { isBlob } from '@polyverb/lib-text';
import type { FieldDefinition } from './field-schema.ts';
import { fileProblem } from './file.ts';
import { checkedStream, isStream } from './stream.ts';

type Result = StandardSchemaV1.Result<unknown>;

/** Checks one item of an array or a stream. */
export type ItemCheck = (value: unknown) => Awaitable<Result>;

function refuse(message: string, suggestions?: readonly string[]): Result {
  const issue = { message, suggestions };
  return { issues: [issue] };
}

/** Applies a definition. The adapter passes `checkItem`, to word another library's issues its own way. */
export function check(
  definition: FieldDefinition,
  value: unknown,
  checkItem?: ItemCheck,
): Awaitable<Result> {
  const { type, choices = [], item, parse, optional } = definition;
  if (value === undefined && optional) return { value: definition.default?.() };
  switch (type) {
    case 'string':
      if (typeof value !== 'string') return refuse('must be a string');
      return parse ? parsed(parse, value) : { value };
    case 'number':
      return Number.isFinite(value) ? { value } : refuse('must be a number');
    case 'integer':
      if (Number.isSafeInteger(value)) return { value };
      return refuse(
        Number.isInteger(value)
          ? `must be an integer from ${Number.MIN_SAFE_INTEGER} to ${Number.MAX_SAFE_INTEGER}`
          : 'must be an integer',
      );
    case 'boolean':
      return typeof value === 'boolean' ? { value } : refuse('must be true or false');
    case 'file': {
      if (!isBlob(value)) return refuse('must be a file');
      const file = 'name' in value ? (value as File) : new File([value], '', { type: value.type });
      const problem = fileProblem(file, definition);
      return problem ? refuse(problem) : { value: file };
    }
    case 'enum':
      if (choices.some((choice) => choice === value)) return { value };
      return refuse(
        `must be ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`,
        typeof value === 'string' ? didYouMean(value, choices.map(String)) : [],
      );
  }
  const standard = (item as StandardSchemaV1)['~standard'];
  const each = checkItem ?? ((one) => standard.validate(one));
  if (type === 'stream') {
    return isStream(value) ? { value: checkedStream(value, each) } : refuse('must be a list');
  }
  if (!Array.isArray(value)) return refuse('must be a list');
  const results = Array.from(value, (one) => each(one));
  return results.some((result) => isThenable(result))
    ? Promise.all(results).then(joined)
    : joined(results as Result[]);
}

function parsed(parse: (text: string) => unknown, text: string): Awaitable<Result> {
  const refused = (thrown: unknown): Result =>
    refuse(thrown instanceof Error ? thrown.message : String(thrown));
  try {
    const value = parse(text);
    return isThenable(value)
      ? Promise.resolve(value).then((late) => ({ value: late }), refused)
      : { value };
  } catch (thrown) {
    return refused(thrown);
  }
}

function joined(results: readonly Result[]): Result {
  const value: unknown[] = [];
  const issues: StandardSchemaV1.Issue[] = [];
  for (const [index, result] of results.entries()) {
    if (!result.issues) value.push(result.value);
    for (const issue of result.issues ?? []) {
      issues.push({ ...issue, message: issue.message, path: [index, ...(issue.path ?? [])] });
    }
  }
  return issues.length > 0 ? { issues } : { value };
}
