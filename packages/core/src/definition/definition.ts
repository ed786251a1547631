import type {
  ActionContext,
  ArgumentsMeta,
  ArgumentsSchema,
  CommandConfig,
  Feature,
  Interceptor,
  Runtime,
  StandardSchemaV1,
} from '@polyverb/contracts';
import { type Declaration, Entries } from './entries.ts';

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
  features: Feature[] = [];
  readonly entries: Entries = new Entries();
}

/** What a builder's call does to a definition. */
export type Change = (definition: Definition) => void;

/**
 * One call of a builder, or a whole row of `.command()` calls, of which there may be thousands.
 * Builders share their earlier steps, so that a call copies nothing.
 */
export type Step = { readonly previous: Step | undefined } & (
  | { readonly apply: Change }
  | Declaration
);

/** Applies a step and all before it, the earliest first. */
export function replay(last: Step | undefined, definition: Definition): Definition {
  const steps: Step[] = [];
  for (let step = last; step; step = step.previous) steps.push(step);
  for (let step = steps.pop(); step; step = steps.pop()) {
    if ('apply' in step) step.apply(definition);
    else definition.entries.rows.push(step);
  }
  return definition;
}
