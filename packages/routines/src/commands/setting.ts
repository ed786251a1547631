import type { ActionContext, InvocationContext, Runtime } from '@polyverb/contracts';
import { type FieldSchema, field } from '@polyverb/lib-field';
import { type Store, storeOf, storesOf } from '@polyverb/lib-files';
import type { Setting } from '../engine/session.ts';
import type { Limits, RoutinesOptions } from '../extension.ts';
import { type Catalog, catalogOf, projectFinder } from '../store/locate.ts';

/** What the commands that manage routines have in common. */
export interface Choices extends Limits {
  readonly global?: boolean;
}

const limit = (description: string): FieldSchema<number | undefined> =>
  field.integer().optional().meta({ description, group: 'Limits' });

export const nameField: FieldSchema<string> = field.string().describe("The routine's name");

export const globalField: FieldSchema<boolean> = field
  .boolean()
  .meta({ description: "Use the user's routines, not the project's", flags: 'g', negative: false });

export const fileLimitFields: Record<'maxBytes' | 'maxDepth', FieldSchema<number | undefined>> = {
  maxBytes: limit("The largest size of a routine's file"),
  maxDepth: limit('How deep its values may nest'),
};

export const outputLimitField: FieldSchema<number | undefined> = limit(
  'The most output that is kept of one step',
);

/** Where one invocation finds routines, and how much it accepts of them. */
export class Place {
  readonly limits: Limits;
  readonly #ctx: ActionContext;
  readonly #where: Pick<Runtime, 'cwd' | 'env'>;
  readonly #global: boolean | undefined;
  #catalog: Catalog | undefined;

  constructor(ctx: ActionContext, options: RoutinesOptions, choices: Choices = {}) {
    const { cwd = ctx.runtime.cwd, env = ctx.runtime.env } = options;
    this.#ctx = ctx;
    this.#where = { cwd, env };
    this.#global = choices.global;
    this.limits = {
      maxBytes: choices.maxBytes ?? options.maxBytes,
      maxDepth: choices.maxDepth ?? options.maxDepth,
      maxOutputBytes: choices.maxOutputBytes ?? options.maxOutputBytes,
    };
  }

  /** Where a new routine goes. */
  get store(): Store {
    return storeOf(this.#where, this.#global);
  }

  get catalog(): Catalog {
    this.#catalog ??= catalogOf(storesOf(this.#where, this.#global));
    return this.#catalog;
  }

  /** The setting of a run. Its `command` steps get what the caller sent, as for an auth check. */
  get setting(): Setting {
    const ctx = this.#ctx;
    const invokeOptions = { metadata: (ctx as InvocationContext).metadata };
    const catalog = (): Catalog => this.catalog;
    const project = projectFinder(this.#where);
    return { ctx, program: ctx.program, invokeOptions, catalog, project, limits: this.limits };
  }
}
