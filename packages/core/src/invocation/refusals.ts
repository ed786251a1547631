import { type Field, type Issue, type Problem, ValidationError } from '@polyverb/contracts';
import type { Trial } from './arguments.ts';
import { type Gathering, named } from './gathering.ts';
import type { Invocation } from './invocation.ts';
import { Issues } from './issues.ts';

/** Throws the error for names that are no field's, and for secrets that a remote caller sent. */
export function refuseInput(
  ctx: Invocation,
  gathering: Gathering,
  unknown: readonly string[],
  secrets: readonly Problem['path'][],
): never {
  const issues = new Issues(ctx, gathering);
  for (const name of unknown) issues.unknown(name);
  for (const path of new Map(secrets.map((one) => [one.join(), one])).values()) {
    issues.refusedSecret(path);
  }
  throw new ValidationError(issues.list);
}

/** Throws the error for all that is wrong with the values, in the order of the fields. */
export function refuseValues(
  ctx: Invocation,
  gathering: Gathering,
  trials: readonly Trial[],
): never {
  const issues = new Issues(ctx, gathering);
  for (const trial of trials) report(trial, gathering, issues);
  const place = ({ path }: Issue): number => ctx.command.fields.findIndex(named(path[0]));
  throw new ValidationError(issues.list.toSorted((a, b) => place(a) - place(b)));
}

function report({ input, checked }: Trial, gathering: Gathering, issues: Issues): void {
  const unreadable = new Set<unknown>();
  const absent: Field[] = [];
  for (const field of gathering.fieldsOf(input)) {
    const read = gathering.read(field);
    if (!read && field.required && !field.count && field.type !== 'boolean') absent.push(field);
    for (const problem of read?.problems ?? []) {
      unreadable.add(field.name);
      issues.invalid({ ...problem, path: [field.name, ...problem.path] });
    }
  }
  for (const breach of gathering.breaches(input)) issues.breach(breach);
  if (!checked.problems) return;

  for (const field of absent) {
    const own = checked.problems.find(
      ({ path, authored }) => authored && path.join() === field.name,
    );
    issues.missing(field, own?.message);
  }
  // A rule about the whole object says nothing useful while a part of it is not there.
  const incomplete = unreadable.size + absent.length > 0;
  const undecided = (gathering.variantOf(input) ?? input.model).union !== undefined;
  for (const problem of checked.problems) {
    const [name] = problem.path;
    const reported = unreadable.has(name) || absent.some(named(name));
    if (reported || (incomplete && (name === undefined || undecided))) continue;
    issues.invalid(problem);
  }
}
