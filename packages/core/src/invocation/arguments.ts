import type { Checked, Field, Found, Input } from '@polyverb/contracts';
import { emptyBag, isBag, put } from '../bag.ts';
import type { Values } from '../definition/definition.ts';
import { Gathering } from './gathering.ts';
import { imply } from './implications.ts';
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
export async function resolveArguments(ctx: Invocation): Promise<Values> {
  const { cancellation, command, options } = ctx;
  cancellation.throwIfAborted();
  const gathering = new Gathering(ctx);
  if (options.kept) gathering.restore(options.kept);
  const unknown = takeInput(ctx, gathering);
  const smuggled = ctx.remote ? secretsSupplied(ctx, gathering).map(({ path }) => path) : [];
  if (unknown.length + smuggled.length > 0) {
    return (await refusals()).refuseInput(ctx, gathering, unknown, smuggled);
  }

  const sources = options.source ? [...command.sources, options.source] : command.sources;
  for (const source of sources) {
    // Nobody is asked for what is implied.
    if (source.rank === 'prompt') imply(ctx, gathering);
    // Nor for a secret that could not be kept.
    if (source.rank === 'prompt' && options.defer) {
      for (const { name, secret } of command.secrets) if (secret) gathering.close(name);
    }
    gathering.source = source.name;
    try {
      const reading = cancellation.race(() => source.read(gathering, ctx), 0);
      // Most sources have nothing to give.
      if (reading) await reading;
    } finally {
      // What a source supplied is masked even if it fails afterwards.
      for (const { value } of secretsSupplied(ctx, gathering)) ctx.redactor.add(value);
    }
  }
  imply(ctx, gathering);
  if (command.takesFiles) {
    const { openFiles } = await import('./files.ts');
    await cancellation.race(() => openFiles(ctx, gathering), 0);
  }

  let trials: Trial[] = [];
  for (const input of command.inputs) {
    const { values, readable } = valuesFor(input, gathering);
    const checked = await cancellation.race(() => input.model.validate(values), 0);
    trials.push({ input, readable, checked });
  }
  if (options.defer) {
    const { excusingSecrets, keptValues } = await import('./deferral.ts');
    trials = trials.map((trial) => excusingSecrets(trial, gathering));
    ctx.kept = keptValues(ctx, gathering);
  }
  if (trials.every((trial) => passed(trial, gathering))) return accept(ctx, gathering, trials);
  return (await refusals()).refuseValues(ctx, gathering, trials);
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
    if (!field && name === 'yes' && command.config.confirm) continue;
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

/** The values that were gathered for one schema, and whether each could be read. */
function valuesFor(input: Input, gathering: Gathering): { values: Values; readable: boolean } {
  const values = emptyBag();
  let readable = true;
  for (const field of gathering.fieldsOf(input)) {
    const read = gathering.read(field);
    if (read?.problems) readable = false;
    else if (read) values[field.name] = read.value;
    else if (field.required && field.count) values[field.name] = 0;
    else if (field.required && field.type === 'boolean') values[field.name] = false;
  }
  return { values, readable };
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
  ctx.places = gathering.supplied;
  for (const { name, deprecated } of command.fields) {
    const source = gathering.supplied.get(name)?.source;
    if (source || argument(name) !== undefined) put(ctx.sources, name, source ?? 'default');
    if (source && source !== 'implied' && deprecated)
      ctx.warn(deprecation(labelOf(ctx, [name]), deprecated));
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
