import {
  type ArgsSide,
  type CommandConfig,
  definitionError,
  type Empty,
  type FieldName,
  type Names,
  type SchemaOrRecord,
} from '@polyverb/contracts';
import {
  type HookKind,
  isDecorating,
  type MethodMark,
  markingClass,
  markingMethod,
} from './marks.ts';
import type { ActionMeta, ControllerClass, HookDecorator, MethodDecorator } from './types.ts';

const isNames = (value: unknown): value is Names =>
  typeof value === 'string' || Array.isArray(value);

/** Makes a class a command, whose subcommands are its actions. */
export function controller(
  name: Names,
  config: CommandConfig = {},
): (Class: ControllerClass, context?: ClassDecoratorContext) => void {
  if (!isNames(name)) throw definitionError(`@controller takes a name: @controller('users')`);
  return markingClass({ names: name, meta: config });
}

function command(kind: MethodMark['kind'], given: unknown[]): MethodDecorator<never> {
  if (isDecorating(given)) throw definitionError(`@${kind} needs parentheses: @${kind}()`);
  const named = kind === 'action' && (given[0] === undefined || isNames(given[0]));
  const [names, schema, meta] = named ? given : [undefined, ...given];
  return markingMethod({ kind, names, schema, meta } as Omit<MethodMark, 'key'>);
}

/** Makes a method a subcommand. It gets `(args, ctx)`; its name is by default the method's own. */
export function action<Schema extends SchemaOrRecord>(
  name: Names | undefined,
  schema: Schema,
  meta?: ActionMeta<FieldName<Schema>>,
): MethodDecorator<ArgsSide<Schema, 'output'>>;
export function action(name?: Names, schema?: undefined, meta?: ActionMeta): MethodDecorator<Empty>;
export function action<Schema extends SchemaOrRecord>(
  schema: Schema,
  meta?: ActionMeta<FieldName<Schema>>,
): MethodDecorator<ArgsSide<Schema, 'output'>>;
export function action(...given: unknown[]): MethodDecorator<never> {
  return command('action', given);
}

/** Makes a method what the controller does when no action is named. */
export function onDefault<Schema extends SchemaOrRecord>(
  schema: Schema,
  meta?: ActionMeta<FieldName<Schema>>,
): MethodDecorator<ArgsSide<Schema, 'output'>>;
export function onDefault(schema?: undefined, meta?: ActionMeta): MethodDecorator<Empty>;
export function onDefault(...given: unknown[]): MethodDecorator<never> {
  return command('onDefault', given);
}

function hook(kind: HookKind): HookDecorator {
  const decorate = markingMethod({ kind });
  return ((...call: unknown[]) =>
    call.length > 0 ? decorate(...call) : decorate) as HookDecorator;
}

/** Runs a method, with `(args, ctx)`, before each action of its controller. */
export const onBefore: HookDecorator = hook('onBefore');

/** Runs a method, with `(result, ctx)`, after each action that did not throw. */
export const onAfter: HookDecorator = hook('onAfter');

/** Runs a method, with `(error, ctx)`, after a throw. The error goes on, unless it throws another. */
export const onError: HookDecorator = hook('onError');
