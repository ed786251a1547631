import {
  type ActionContext,
  type ArgumentsMeta,
  type ArgumentsSchema,
  type CommandConfig,
  definitionError,
  type Feature,
  type Interceptor,
  isThenable,
  type Names,
  overlay,
  overlayRuntime,
  quote,
  type Runtime,
  type StandardSchemaV1,
} from '@polyverb/contracts';
import {
  type Action,
  type Change,
  type HookFunction,
  replay,
  type Step,
  type Values,
} from './definition.ts';
import type { Part } from './entries.ts';
import { checkScopes, joinScopes } from './scopes.ts';

const MUST_RETURN = 'must be a function that returns its builder, such as (c) => c.action(…)';

/** `Builder` at run time: it only records its calls. That interface documents the methods. */
export class Recorder {
  /** Not private, so that a program from another copy of this package can be mounted. */
  readonly '~steps': Step | undefined;

  constructor(steps?: Step) {
    this['~steps'] = steps;
  }

  /** A recorder of the same kind as this one. */
  protected successor(steps: Step): Recorder {
    return new Recorder(steps);
  }

  record(apply: Change): Recorder {
    return this.successor({ previous: this['~steps'], apply });
  }

  configure(config: CommandConfig): Recorder {
    const code = config?.usageExitCode ?? 2;
    if (code === 0 || code !== (code & 255)) {
      throw definitionError(
        `usageExitCode takes a whole number from 1 to 255 (got ${quote(code)})`,
      );
    }
    checkScopes(config?.scopes);
    const timeout = config?.timeout ?? false;
    // A timer that is set past 24 days fires at once.
    if (timeout !== false && !(typeof timeout === 'number' && timeout > 0 && timeout < 2 ** 31)) {
      throw definitionError(
        `timeout takes milliseconds, from 1 to 24 days' worth, or false (got ${quote(timeout)})`,
      );
    }
    return this.record((command) => {
      command.config = overlay(command.config, config, joinScopes(command.config, config));
    });
  }

  runtime(runtime: Partial<Runtime>): Recorder {
    return this.record((command) => {
      command.runtime = overlayRuntime(command.runtime ?? {}, runtime);
    });
  }

  arguments(schema: ArgumentsSchema, meta: ArgumentsMeta = {}): Recorder {
    return this.record((command) => {
      command.arguments = { schema, meta };
    });
  }

  returns(schema: StandardSchemaV1): Recorder {
    return this.record((command) => {
      command.returns = schema;
    });
  }

  globals(schema: ArgumentsSchema, meta: ArgumentsMeta = {}): Recorder {
    return this.record((command) => command.globals.push({ schema, meta }));
  }

  feature(feature: Feature): Recorder {
    return this.record((command) => command.features.push(feature));
  }

  action(action: Action): Recorder {
    return this.record((command) => command.actions.push(action));
  }

  setup(setup: HookFunction): Recorder {
    return this.record((command) => command.setups.push(setup));
  }

  cleanup(cleanup: HookFunction): Recorder {
    return this.record((command) => command.cleanups.push(cleanup));
  }

  context(transform?: (context: unknown) => unknown): Recorder {
    return transform ? this.record((command) => command.layers.push({ transform })) : this;
  }

  derive(derive: (args: Values, ctx: ActionContext) => unknown): Recorder {
    return this.record((command) => command.layers.push({ derive }));
  }

  intercept(interceptor: Interceptor): Recorder {
    return this.record((command) => command.layers.push({ interceptor }));
  }

  extend(extension: (builder: never) => unknown): Recorder {
    return applyCallback(extension, this, 'an extension');
  }

  command(names: Names, part: Part): Recorder {
    const last = this['~steps'];
    const earlier = last && 'part' in last ? last : undefined;
    const name = typeof names === 'string' ? names : names[0];
    return this.successor({
      previous: earlier ? earlier.previous : last,
      earlier,
      name,
      names,
      part,
    });
  }

  lazy(names: Names, config: CommandConfig, load: () => Promise<object>): Recorder {
    return this.command(names, { config, load });
  }

  mount(
    names: Names,
    program: Recorder,
    options?: { context?: (context: unknown) => unknown },
  ): Recorder {
    return this.command(names, (builder: Recorder) =>
      builder.context(options?.context).record((command) => replay(program['~steps'], command)),
    );
  }
}

/** What a callback gave, if that is a builder. Otherwise the error says what it gave instead. */
export function requireBuilder(built: unknown, what: string): Recorder {
  if ('~steps' in Object(built)) return built as Recorder;
  let mistake = 'returned something else';
  if (built === undefined) mistake = 'returned nothing, so a "return" is probably missing';
  else if (isThenable(built)) mistake = 'returned a promise, so it cannot be async';
  throw definitionError(`${what} ${MUST_RETURN}. It ${mistake}.`);
}

/** Calls a function from a builder to a builder. */
export function applyCallback(callback: unknown, builder: Recorder, what: string): Recorder {
  if (typeof callback !== 'function') throw definitionError(`${what} ${MUST_RETURN}`);
  return requireBuilder(callback(builder), what);
}
