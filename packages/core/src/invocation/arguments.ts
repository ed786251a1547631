import type { Input } from '../contracts/command.ts';
import type { Found } from '../contracts/feature.ts';
import type { Field } from '../contracts/field.ts';
import type { Values } from '../definition/definition.ts';
import { type Issue, ValidationError } from '../errors.ts';
import { Gathering, named } from './gathering.ts';
import type { Invocation } from './invocation.ts';
import { Issues } from './issues.ts';
import { holdsSecret, secretsIn } from './secrets.ts';

/** The `validate` phase: gathers values from the caller and every source, and applies the schemas. */
export async function resolveArguments(ctx: Invocation): Promise<Values> {
  const { command } = ctx;
  const gathering = new Gathering(ctx);
  const issues = new Issues(ctx, gathering);

  gathering.source = ctx.argv ? 'argv' : 'input';
  gathering.fill(callerValues(ctx, issues));
  if (ctx.remote) refuseSecrets(ctx, gathering, issues);
  if (issues.list.length > 0) throw new ValidationError(issues.list);

  const last = ctx.options.source;
  try {
    for (const source of last ? [...command.sources, last] : command.sources) {
      gathering.source = source.name;
      const reading = source.read(gathering, ctx);
      if (reading) await reading;
    }
  } finally {
    rememberSecrets(ctx, gathering);
  }

  const outputs: unknown[] = [];
  for (const input of command.inputs) outputs.push(await apply(input, gathering, issues));
  if (issues.list.length > 0) {
    const place = ({ path }: Issue): number => command.fields.findIndex(named(path[0]));
    throw new ValidationError(issues.list.toSorted((a, b) => place(a) - place(b)));
  }

  const args = combine(outputs);
  const sources: [string, string][] = [];
  for (const field of command.fields) {
    const { name, deprecated } = field;
    const source = gathering.supplied.get(name)?.source;
    const value = Object.hasOwn(Object(args), name) ? args[name] : undefined;
    if (source || value !== undefined) sources.push([name, source ?? 'default']);
    if (source && deprecated) ctx.warn(deprecation(issues.label(name), deprecated));
    for (const secret of secretsIn(field, value, [])) ctx.redactor.add(secret.value);
  }
  ctx.sources = Object.fromEntries(sources);
  return args;
}

/** The warning about a deprecated command or field. */
export function deprecation(what: string, deprecated: true | string): string {
  return `${what} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
}

function callerValues(ctx: Invocation, issues: Issues): Found[] {
  const { command, input, encoding } = ctx;
  const found: Found[] = [];
  for (const [name, value] of Object.entries(input)) {
    const field = command.fields.find(named(name));
    if (value === undefined) continue;
    if (!field) issues.unknown(name);
    else if (!standsForNothing(ctx, field, value)) found.push({ field, value, encoding });
  }
  return found;
}

/** Models write `null` for what they leave out, and people write `-` for what they pipe in. */
function standsForNothing(ctx: Invocation, field: Field, value: unknown): boolean {
  if (value === null) {
    return (
      ctx.encoding === 'json' &&
      !field.nullable &&
      field.type !== 'unknown' &&
      (!field.required || field.variants !== undefined)
    );
  }
  if (!ctx.argv || ctx.command.meta.stdin !== field.name) return false;
  return value === '-' || (Array.isArray(value) && value.length === 1 && value[0] === '-');
}

function refuseSecrets(ctx: Invocation, gathering: Gathering, issues: Issues): void {
  for (const field of everyField(ctx)) {
    const supplied = gathering.supplied.get(field.name);
    if (!supplied || !holdsSecret(field)) continue;
    const read = gathering.read(field);
    const value = read && !read.problems ? read.value : supplied.value;
    for (const { path } of secretsIn(field, value, [field.name])) {
      if (!issues.list.some((issue) => issue.path.join() === path.join()))
        issues.refusedSecret(path);
    }
  }
}

function rememberSecrets(ctx: Invocation, gathering: Gathering): void {
  for (const field of everyField(ctx)) {
    if (!holdsSecret(field)) continue;
    const read = gathering.read(field);
    const value = read && !read.problems ? read.value : gathering.supplied.get(field.name)?.value;
    for (const secret of secretsIn(field, value, [])) ctx.redactor.add(secret.value);
  }
}

/** A name can mean something else in each variant of a union, and be a secret in only one. */
function everyField({ command }: Invocation): readonly Field[] {
  if (!command.inputs.some(({ model }) => model.union)) return command.fields;
  const variants = command.inputs.flatMap(({ model }) => model.union?.variants ?? []);
  return [...command.fields, ...variants.flatMap((variant) => variant.fields)];
}

async function apply(input: Input, gathering: Gathering, issues: Issues): Promise<unknown> {
  // With no prototype, a field called `constructor` is absent when nothing supplied it.
  const values: Values = Object.create(null);
  const unreadable = new Set<unknown>();
  const absent: Field[] = [];
  for (const field of gathering.fieldsOf(input)) {
    const read = gathering.read(field);
    if (read?.problems) {
      unreadable.add(field.name);
      for (const problem of read.problems) {
        issues.invalid({ ...problem, path: [field.name, ...problem.path] });
      }
    } else if (read) {
      values[field.name] = read.value;
    } else if (field.required) {
      if (field.count) values[field.name] = 0;
      else if (field.type === 'boolean') values[field.name] = false;
      else absent.push(field);
    }
  }
  issues.relations(input);

  const checked = await input.model.validate(values);
  if (!checked.problems) return checked.value;
  for (const field of absent) issues.missing(field);
  // A rule about the whole object says nothing useful while a part of it is not there.
  const incomplete = unreadable.size + absent.length > 0;
  const undecided = input.model.union !== undefined && !gathering.variantOf(input);
  for (const problem of checked.problems) {
    const [name] = problem.path;
    const reported = unreadable.has(name) || absent.some(named(name));
    if (reported || (incomplete && (name === undefined || undecided))) continue;
    issues.invalid(problem);
  }
  return undefined;
}

function combine(outputs: readonly unknown[]): Values {
  const [only] = outputs;
  // A transform may give an instance of a class, which copying would spoil.
  if (outputs.length === 1 && Object.getPrototypeOf(Object(only)) !== null) return only as Values;
  return Object.fromEntries(
    outputs.toReversed().flatMap((output) => Object.entries(Object(output))),
  );
}
