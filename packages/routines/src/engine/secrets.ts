import { type ActionContext, ActionError, kebabCase, MASK, quote } from '@polyverb/contracts';
import { textsIn } from '../definition/steps.ts';
import { type Inputs, startingVars, typedVar } from '../definition/vars.ts';

/** A secret that a run wants. */
export interface Need {
  /** What it may be called in the environment or the vault, the usual name first. */
  readonly names: readonly string[];
  readonly required: boolean;
}

/** The names of a secret var: `apiToken` is `API_TOKEN`, or `apiToken`. */
export const namesOfVar = (name: string): string[] => [
  ...new Set([kebabCase(name).replace(/\W/g, '_').toUpperCase(), name]),
];

/** The secrets that a routine wants when it is given these vars. */
export function needsOf({ named, secrets = new Map() }: Inputs, given: readonly string[]): Need[] {
  return [
    ...Array.from(secrets, ([name, required]) => ({ names: [name], required })),
    ...[...named].flatMap(([name, { secret, required }]) =>
      secret && !given.includes(name) ? { names: namesOfVar(name), required } : [],
    ),
  ];
}

function lacking(ctx: ActionContext, routine: string, names: readonly string[]): ActionError {
  const [what, one, it] =
    names.length > 1 ? ['secrets', 'NAME', 'each'] : ['secret', names[0], 'it'];
  const save = `, or save ${it} with "polyverb secrets set ${one}"`;
  return new ActionError(`the routine ${quote(routine)} needs the ${what} ${names.join(', ')}`, {
    code: 'missing_secret',
    details: { routine, missing: names },
    suggestions: [`Set ${it} in the environment${ctx.command.services.vault ? save : ''}.`],
  });
}

/** A shorter text inside a secret, such as a port or `true`, would be masked in too many places. */
const TELLING = 8;

/** The longer texts in a secret that is JSON, which a step's `capture: json` would take out of it. */
export function partsOf(secret: string): string[] {
  try {
    const texts = Array.from(textsIn(JSON.parse(secret), []), ([text]) => text);
    return texts.filter(({ length }) => length >= TELLING);
  } catch {
    return [];
  }
}

/** The secrets of one run, read before its first step. */
export class Secrets {
  /** By their names in the environment or the vault. */
  readonly values: Map<string, string> = new Map();
  readonly #fromEnvironment = new Set<string>();

  /** Reads the environment, and the vault only for what that lacks. It throws if one is missing. */
  async gather(ctx: ActionContext, routine: string, needs: readonly Need[]): Promise<void> {
    for (const name of needs.flatMap(({ names }) => names)) {
      const value = ctx.runtime.env[name];
      if (typeof value !== 'string' || value === '') continue;
      this.values.set(name, value);
      this.#fromEnvironment.add(name);
    }
    const open = (): Need[] => needs.filter(({ names }) => this.#find(names) === undefined);
    const wanted = open().flatMap(({ names }) => names);
    const saved = wanted.length > 0 ? await ctx.command.services.vault?.read(ctx, wanted) : [];
    for (const [name, value] of saved ?? []) this.values.set(name, value);
    const missing = open().flatMap(({ names: [name], required }) => (required && name) || []);
    if (missing.length > 0) throw lacking(ctx, routine, [...new Set(missing)]);
  }

  #find(names: readonly string[]): string | undefined {
    const name =
      names.find((one) => this.#fromEnvironment.has(one)) ??
      names.find((one) => this.values.has(one));
    return name && this.values.get(name);
  }

  /** The vars that a routine starts with. A secret one that is not given comes from here. */
  startingVars(inputs: Inputs, given: Readonly<Record<string, unknown>>): Map<string, unknown> {
    const vars = startingVars(inputs, given);
    for (const [name, input] of inputs.named) {
      const found = input.secret && given[name] === undefined && this.#find(namesOfVar(name));
      if (found) vars.set(name, typedVar(found, input));
    }
    return vars;
  }
}

/** Vars as they are shown. A secret one is masked whole, also a number too short to look for. */
export function shownVars(
  { named }: Inputs,
  vars: Iterable<readonly [string, unknown]>,
): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(vars, ([name, value]) => [name, named.get(name)?.secret ? MASK : value]),
  );
}
