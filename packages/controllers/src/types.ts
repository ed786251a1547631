import type {
  ActionContext,
  ArgumentsMeta,
  Awaitable,
  CommandConfig,
  Empty,
  StandardSchemaV1,
} from '@polyverb/contracts';

/** A class that has `@controller`. */
// biome-ignore lint/suspicious/noExplicitAny: the constructor types of IoC containers take no other
export type ControllerClass = new (...dependencies: any[]) => object;

/** What `.configure()` and `.arguments()` take, and the schema of `.returns()`. */
export interface ActionMeta<Name extends PropertyKey = string>
  extends Omit<CommandConfig, 'defaultCommand'>,
    ArgumentsMeta<Name> {
  readonly returns?: StandardSchemaV1;
}

/** What `withControllers` takes. */
export interface ControllersOptions<Context = Empty> {
  /** Gives the instance for one invocation. By default, `new Class()`. */
  readonly resolve?: (Class: ControllerClass, ctx: ActionContext<Context>) => Awaitable<unknown>;
}

type Method<First> = (first: First, ctx: never) => unknown;

/** Decorates a method that takes `First`: the standard way, or under `experimentalDecorators`. */
export interface MethodDecorator<First> {
  (method: Method<First>, context: ClassMethodDecoratorContext & { static: false }): void;
  (prototype: object, key: string | symbol, descriptor: { value?: Method<First> }): void;
}

/** A decorator that takes nothing, and so can be written with or without parentheses. */
export interface HookDecorator extends MethodDecorator<never> {
  (): MethodDecorator<never>;
}
