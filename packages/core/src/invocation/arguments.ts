import { after, isPromise } from '../awaitable.ts';
import { emptyBag, isBag, put } from '../bag.ts';
import type { Input } from '../contracts/command.ts';
import type { Found, ValueSource } from '../contracts/feature.ts';
import type { Awaitable, Field } from '../contracts/field.ts';
import type { Checked } from '../contracts/services.ts';
import type { Values } from '../definition/definition.ts';
import { Gathering } from './gathering.ts';
import type { Invocation } from './invocation.ts';
import { secretsIn } from './secrets.ts';
import { deprecation, labelOf } from './wording.ts';

/** What one schema made of the values that were gathered for it. */
export interface Trial {
  readonly input: Input;
  /** Whether every value could be read by its field's type. */
  readonly readable: boolean;
  readonly checked: Checked;
}

/** Putting mistakes into words takes as much code as all the rest, and a good call needs none of it. */
const refusals = (): Promise<typeof import('./refusals.ts')> => import('./refusals.ts');

/** The `validate` phase: gathers values from the caller and every source, and applies the schemas. */
export function resolveArguments(ctx: Invocation): Awaitable<Values> {
  const gathering = new Gathering(ctx);
  const unknown = takeInput(ctx, gathering);
  const smuggled = ctx.remote ? secretsSupplied(ctx, gathering).map(({ path }) => path) : [];
  if (unknown.length + smuggled.length > 0) {
    return refusals().then(({ refuseInput }) => refuseInput(ctx, gathering, unknown, smuggled));
  }

  const { command, options } = ctx;
  const sources = options.source ? [...command.sources, options.source] : command.sources;
  return after(ask(ctx, gathering, sources), () =>
    after(apply(command.inputs, gathering, []), (trials) =>
      trials.every((trial) => passed(trial, gathering))
        ? accept(ctx, gathering, trials)
        : refusals().then(({ refuseValues }) => refuseValues(ctx, gathering, trials)),
    ),
  );
}

/** Supplies what the caller gave, and returns the names that are no field's. */
function takeInput(ctx: Invocation, gathering: Gathering): string[] {
  const { command, input, encoding } = ctx;
  const found: Found[] = [];
  const unknown: string[] = [];
  for (const name of Object.keys(input)) {
    const value = input[name];
    if (value === undefined) continue;
    const field = command.fieldsByName.get(name);
    if (!field) unknown.push(name);
    else if (!standsForNothing(ctx, field, value)) found.push({ field, value, encoding });
  }
  gathering.source = ctx.argv ? 'argv' : 'input';
  gathering.fill(found);
  return unknown;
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

function secretsSupplied(
  { command }: Invocation,
  gathering: Gathering,
): ReturnType<typeof secretsIn> {
  if (command.secrets.length === 0) return [];
  return command.secrets.flatMap((field) => {
    const read = gathering.read(field);
    const value = read && !read.problems ? read.value : gathering.supplied.get(field.name)?.value;
    return secretsIn(field, value, [field.name]);
  });
}

/** Asks the sources in turn. What one supplied is masked even if it fails afterwards. */
function ask(
  ctx: Invocation,
  gathering: Gathering,
  sources: readonly ValueSource[],
  first = 0,
): Awaitable<void> {
  const noteSecrets = (): void => {
    for (const { value } of secretsSupplied(ctx, gathering)) ctx.redactor.add(value);
  };
  try {
    for (let turn = first; turn < sources.length; turn++) {
      const source = sources[turn] as ValueSource;
      gathering.source = source.name;
      const reading = source.read(gathering, ctx);
      if (!isPromise(reading)) continue;
      return Promise.resolve(reading)
        .finally(noteSecrets)
        .then(() => ask(ctx, gathering, sources, turn + 1));
    }
  } finally {
    noteSecrets();
  }
}

/** Applies the schemas that have no trial yet, one after the other. */
function apply(
  inputs: readonly Input[],
  gathering: Gathering,
  trials: Trial[],
): Awaitable<Trial[]> {
  const input = inputs[trials.length];
  if (!input) return trials;
  const values = emptyBag();
  let readable = true;
  for (const field of gathering.fieldsOf(input)) {
    const read = gathering.read(field);
    if (read?.problems) readable = false;
    else if (read) values[field.name] = read.value;
    else if (field.required && field.count) values[field.name] = 0;
    else if (field.required && field.type === 'boolean') values[field.name] = false;
  }
  return after(input.model.validate(values), (checked) => {
    trials.push({ input, readable, checked });
    return apply(inputs, gathering, trials);
  });
}

function passed({ input, readable, checked }: Trial, gathering: Gathering): boolean {
  return readable && !checked.problems && gathering.breaches(input).length === 0;
}

function accept(ctx: Invocation, gathering: Gathering, trials: readonly Trial[]): Values {
  const { command } = ctx;
  const args = combine(trials.map(({ checked }) => (checked.problems ? undefined : checked.value)));
  const argument = (name: string): unknown =>
    Object.hasOwn(Object(args), name) ? args[name] : undefined;
  ctx.sources = {};
  for (const { name, deprecated } of command.fields) {
    const source = gathering.supplied.get(name)?.source;
    if (source || argument(name) !== undefined) put(ctx.sources, name, source ?? 'default');
    if (source && deprecated) ctx.warn(deprecation(labelOf(ctx, [name]), deprecated));
  }
  for (const field of command.secrets) {
    for (const { value } of secretsIn(field, argument(field.name), [])) ctx.redactor.add(value);
  }
  return args;
}

function combine(outputs: readonly unknown[]): Values {
  const [only] = outputs;
  // A transform may give an instance of a class, which copying would spoil.
  if (outputs.length === 1 && !isBag(only)) return only as Values;
  return Object.fromEntries(
    outputs.toReversed().flatMap((output) => Object.entries(Object(output))),
  );
}
