import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ActionContext } from '../contracts/context.ts';
import type { Feature } from '../contracts/feature.ts';
import type { ArgumentsMeta, CommandConfig } from '../contracts/metadata.ts';
import type { Runtime } from '../contracts/runtime.ts';
import type { ArgumentsSchema } from '../contracts/services.ts';
import type { Interceptor } from './interceptor.ts';

export type Values = Record<string, unknown>;
export type Action = (args: Values, ctx: ActionContext, base: Base) => unknown;
export type Base = (args?: Values, ctx?: ActionContext) => Promise<unknown>;
export type HookFunction = (hook: { args: Values; context: unknown; error?: unknown }) => unknown;

/** Something that shapes the context or wraps the invocation, in the order of declaration. */
export type Layer =
  | { readonly interceptor: Interceptor }
  | { readonly transform: (context: unknown) => unknown }
  | { readonly derive: (args: Values, ctx: ActionContext) => unknown };

export interface Declared {
  readonly schema: ArgumentsSchema;
  readonly meta: ArgumentsMeta;
}

/** A builder's callback, or the function that imports one. */
export type Part =
  | ((builder: never) => unknown)
  | { readonly config: CommandConfig; readonly load: () => Promise<{ default?: unknown }> };

/** A subcommand that is not built yet. */
export interface Entry {
  readonly name: string;
  aliases: readonly string[];
  /** One for each time that the name was defined. */
  readonly parts: Part[];
}

/** All that a builder's calls said about one command. */
export class Definition {
  config: CommandConfig = {};
  runtime: Partial<Runtime> | undefined;
  arguments: Declared | undefined;
  returns: StandardSchemaV1 | undefined;
  readonly globals: Declared[] = [];
  /** Each is the `base` of the next. */
  readonly actions: Action[] = [];
  readonly setups: HookFunction[] = [];
  readonly cleanups: HookFunction[] = [];
  readonly layers: Layer[] = [];
  readonly features: Feature[] = [];
  readonly entries: Map<string, Entry> = new Map();
}

/** One call of a builder. Builders share their earlier steps, so that a call copies nothing. */
export interface Step {
  readonly previous: Step | undefined;
  readonly apply: (definition: Definition) => void;
}

/** Applies a step and all before it, the earliest first. */
export function replay(last: Step | undefined, definition: Definition): Definition {
  const steps: Step[] = [];
  for (let step = last; step; step = step.previous) steps.push(step);
  for (let step = steps.pop(); step; step = steps.pop()) step.apply(definition);
  return definition;
}
