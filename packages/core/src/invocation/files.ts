import {
  ActionError,
  holdsSecret,
  quote,
  servesRemote,
  ValidationError,
} from '@polyverb/contracts';
import { filesIn } from '@polyverb/lib-field';
import { type FileProblem, FileReader } from './file-reader.ts';
import { fromCaller, type Gathering, type Supplied } from './gathering.ts';
import type { Invocation } from './invocation.ts';
import { Issues } from './issues.ts';

/**
 * Whether a value may name a path. While a remote caller waits, only the server's own settings may,
 * and only in the call that it made itself: a routine can fill the environment from its input.
 */
function takesPaths(ctx: Invocation, supplied: Supplied): boolean {
  if (supplied.encoding !== 'text') return false;
  if (!servesRemote(ctx)) return true;
  return ctx.remote && !fromCaller(supplied) && ['env', 'config'].includes(supplied.source);
}

function refuse(ctx: Invocation, gathering: Gathering, problems: readonly FileProblem[]): never {
  const issues = new Issues(ctx, gathering);
  for (const problem of problems) {
    const { path, message, file, tooLarge, suggestions } = problem;
    const supplied = gathering.supplied.get(String(path[0]));
    if (!file || !supplied || holdsSecret(supplied.field) || !fromCaller(supplied)) {
      issues.invalid(problem);
      continue;
    }
    const what = tooLarge ? '' : `, which is ${file.type}`;
    const text = `${issues.label(...path)} ${message} (got ${file.name ? quote(file.name) : 'a file'}${what})`;
    if (tooLarge && ctx.remote) throw new ActionError(text, { code: 'limit', status: 413 });
    issues.list.push({
      path,
      kind: 'invalid',
      message: text,
      source: supplied.source,
      ...(suggestions && { suggestions }),
    });
  }
  throw new ValidationError(issues.list);
}

/** Puts a `File` in the place of each path, upload and base64 text that was supplied for one. */
export async function openFiles(ctx: Invocation, gathering: Gathering): Promise<void> {
  const problems: FileProblem[] = [];
  const fields = ctx.command.inputs.flatMap((input) => gathering.fieldsOf(input));
  for (const field of fields.filter((one) => filesIn(one).length > 0)) {
    const supplied = gathering.supplied.get(field.name);
    const read = gathering.read(field);
    if (!supplied || !read || read.problems) continue;
    const reader = new FileReader(ctx, takesPaths(ctx, supplied));
    const value = await reader.read(field, read.value, [field.name]);
    // Scripts and CI pipe in nothing without meaning to, so that is no value unless `-` asks for it.
    if (supplied.source === 'stdin' && (reader.problems[0]?.file ?? Object(value)).size === 0) {
      gathering.supplied.delete(field.name);
      continue;
    }
    problems.push(...reader.problems);
    if (reader.problems.length === 0) {
      gathering.supplied.set(field.name, { ...supplied, value, encoding: 'typed' });
    }
  }
  if (problems.length > 0) refuse(ctx, gathering, problems);
}
