import { ConfigError, type StandardSchemaV1, ValidationError, validate } from '@polyverb/contracts';
import { checkYaml, type FileOptions } from '@polyverb/lib-files';
import { type LintBackend, reasonOf } from '../backends/backend.ts';
import type { Finding } from '../results.ts';
import type { Rule } from '../schema/rules.ts';
import { beyondStrictJson } from './strict-json.ts';
import { parseData, readTextFrom } from './text.ts';

type Fault = Pick<Finding, 'message' | 'line' | 'column'>;

/** Reads a file once, and gives what the rules' validators find. `limits.file` names it. */
export async function checkContent(
  backend: LintBackend,
  path: string,
  rules: readonly Rule[],
  limits: FileOptions,
): Promise<Finding[]> {
  const { file } = limits;
  let text: string;
  try {
    text = await readTextFrom(backend, path, limits);
  } catch (thrown) {
    return thrown instanceof ConfigError
      ? [{ path: file, kind: 'content', ...faultOf(thrown, file) }]
      : [{ path: file, kind: 'unreadable', message: `cannot be read: ${reasonOf(thrown)}` }];
  }
  const faults: Fault[] = [];
  for (const { validate } of rules) {
    const found = await apply(validate, text, path, limits).catch((e) => [faultOf(e, file)]);
    for (const fault of found) faults.push(fault);
  }
  return faults.map((fault) => ({ path: file, kind: 'content', ...fault }));
}

async function apply(
  validator: Rule['validate'],
  text: string,
  path: string,
  limits: FileOptions,
): Promise<Fault[]> {
  if (validator === undefined) return [];
  if (validator === 'yaml') {
    checkYaml(await import('yaml'), text, limits);
    return [];
  }
  if (typeof validator === 'string') {
    const { value } = await parseData(text, limits, 'json');
    if (value === undefined) return [{ message: 'holds no JSON value' }];
    return validator === 'strict-json' ? beyondStrictJson(text) : [];
  }
  if (validator instanceof RegExp) {
    return text.search(validator) < 0 ? [{ message: `does not match ${validator}` }] : [];
  }
  // An arktype schema is a function too.
  if ('~standard' in validator) return applySchema(validator, text, limits);
  const verdict = await validator(text, { path });
  if (verdict && typeof verdict === 'string') return [{ message: verdict }];
  return verdict || verdict === undefined ? [] : [{ message: 'its content is not valid' }];
}

async function applySchema(
  schema: StandardSchemaV1,
  text: string,
  limits: FileOptions,
): Promise<Fault[]> {
  const data = await parseData(text, limits);
  try {
    await validate(schema, data.value);
    return [];
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(({ path, message }) => ({ message, ...data.position(path) }));
  }
}

/** An error about the file starts with its name and position, which a finding keeps apart. */
function faultOf(thrown: unknown, file: string): Fault {
  if (!(thrown instanceof ConfigError) || !thrown.message.startsWith(`${file}:`)) {
    return { message: reasonOf(thrown) };
  }
  const { line, column } = Object(thrown.details);
  const what = thrown.message.slice(file.length).replace(/^[:\d]+ /, '');
  return { message: [what, ...thrown.suggestions].join('. '), ...(line && { line, column }) };
}
