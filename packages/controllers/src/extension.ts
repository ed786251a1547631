import type { Builder, CommandBuilder, CommandConfig, Empty } from '@polyverb/contracts';
import { actionOf } from './lifecycle.ts';
import type { MethodMark } from './marks.ts';
import { namesOf, type Outline, outlinesOf } from './outline.ts';
import type { ActionMeta, ControllerClass, ControllersOptions } from './types.ts';

const CONFIG_KEYS: Record<Exclude<keyof CommandConfig, 'defaultCommand'>, true> = {
  ...{ title: true, description: true, version: true, examples: true, group: true },
  ...{ versionFlags: true, usageExitCode: true, header: true, footer: true, movedFrom: true },
  ...{ resource: true, prompt: true, tool: true, idempotent: true, openWorld: true, icons: true },
  ...{
    deprecated: true,
    hidden: true,
    mutation: true,
    confirm: true,
    theme: true,
    expose: true,
    scopes: true,
    timeout: true,
    http: true,
    background: true,
    schedule: true,
  },
};

/** Parts a decorator's `meta` into what `.configure()` takes and what `.arguments()` does. */
function part(meta: ActionMeta, config: boolean): object {
  return Object.fromEntries(
    Object.entries(meta).filter(([key]) => Object.hasOwn(CONFIG_KEYS, key) === config),
  );
}

function withMethod(
  command: Builder,
  outline: Outline,
  { key, schema, meta: { returns, ...meta } = {} }: MethodMark,
  { resolve }: ControllersOptions,
): Builder {
  let built = command.configure(part(meta, true));
  if (schema) built = built.arguments(schema, part(meta, false));
  if (returns) built = built.returns(returns);
  return built.action(actionOf(outline, key, resolve));
}

function withActions(command: Builder, outline: Outline, options: ControllersOptions): Builder {
  return outline.actions.reduce<Builder>(
    (built, mark) =>
      mark.kind === 'onDefault'
        ? withMethod(built, outline, mark, options)
        : built.command(namesOf(mark), (child) => withMethod(child, outline, mark, options)),
    command.configure(outline.meta),
  );
}

/** Adds a command for each decorated class, with a subcommand for each of its actions. */
export function withControllers<Context = Empty>(
  classes: readonly ControllerClass[],
  options?: ControllersOptions<Context>,
): (builder: CommandBuilder<Context>) => Builder;
export function withControllers(
  classes: readonly ControllerClass[],
  options: ControllersOptions = {},
): (builder: Builder) => Builder {
  const outlines = outlinesOf(classes);
  return (builder) =>
    outlines.reduce<Builder>(
      (built, outline) => built.command(outline.names, (c) => withActions(c, outline, options)),
      builder,
    );
}
