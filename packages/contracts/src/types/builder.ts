import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Interceptor } from '../interceptor.ts';
import type { ActionContext } from '../interfaces/context.ts';
import type { Feature } from '../interfaces/feature.ts';
import type { Awaitable } from '../interfaces/field.ts';
import type { ArgumentsMeta, CommandConfig, GlobalsMeta } from '../interfaces/metadata.ts';
import type { Runtime } from '../interfaces/runtime.ts';
import type { Empty, Merge, Provided } from './algebra.ts';
import type { MustReturn, Supplying } from './mistakes.ts';
import type { ArgsSide, FieldName, Returnable, SchemaOrRecord } from './schema.ts';
import type {
  Args,
  BareScope,
  Needing,
  Own,
  Scope,
  Typed,
  WithCommand,
  WithContext,
} from './tree.ts';

/** Names a builder type, so that a program's methods can return a program and not a bare builder. */
export interface Kind extends Typed {
  readonly builder: unknown;
}

type Next<K, S extends Scope, O extends Own, Commands> = K extends Kind
  ? (K & Typed<S, O, Commands>)['builder']
  : Builder<S, O, Commands>;

/** A name, or a name and its aliases. */
export type Names = string | readonly [string, ...string[]];

/**
 * The methods that add a subcommand take the earlier ones from `this`. Were they to use the
 * builder's own type parameter, the checker would walk all of them again on each call.
 */
interface Having<Commands> {
  readonly '~commands': Commands;
}

/** The builder of a command that is defined again. */
type Resumed<S extends Scope, Command> =
  Command extends Typed<infer Earlier, infer O, infer Children>
    ? Builder<Joined<S, Earlier>, O, Children>
    : never;

type Joined<S extends Scope, Added extends Scope> = Scope<
  Merge<S['context'], Added['context']>,
  Merge<S['globals'], Added['globals']>,
  Merge<S['globalsInput'], Added['globalsInput']>,
  Needing<S, Added['needs']>['needs']
>;

type Latest<Earlier, Later> = unknown extends Later ? Earlier : Later;

/** The earlier action of a command that is defined twice. By default it gets the same arguments. */
type Base<S extends Scope, O extends Own> = (
  args?: Args<S, O>,
  ctx?: ActionContext<S['context']>,
) => Promise<O['action'] extends [infer Returned] ? Awaited<Returned> : undefined>;

/** The `args` of a command, which are unknown until `.arguments()` has been called. */
type ArgsSoFar<S extends Scope, O extends Own> = unknown extends O['args']
  ? Record<string, unknown>
  : Args<S, O>;

/** What `.setup()` and `.cleanup()` get. */
export interface Hook<HookArgs, Context> {
  readonly args: HookArgs;
  readonly context: Context;
}

// `arguments`, `action` and `command` are checked for every command, and each alias that they go
// through costs the checker. So they spell out their commonest case. `Wanted` is the builder that a
// callback's annotation asks for, and `never` where it has none.

/** Defines a command. Every method returns a new builder and leaves this one as it was. */
export interface Builder<
  /** @ts-ignore A builder that knows more can stand in for one that knows less. */
  out S extends Scope = BareScope,
  /** @ts-ignore Likewise. */
  out O extends Own = Own,
  /** @ts-ignore Likewise. */
  out Commands = Empty,
  /** @ts-ignore Likewise. */
  out K = unknown,
> {
  readonly '~scope': S;
  readonly '~own': O;
  readonly '~commands': Commands;

  /** Describes the command. Calls merge. */
  configure(config: CommandConfig<ArgsSoFar<S, O>>): this;

  /** Replaces parts of the outside world, for this command and its descendants. Calls merge. */
  runtime(runtime: Partial<Runtime>): this;

  /** Plugs in services, sources of values, and built-in options or commands. */
  feature(feature: Feature): this;

  /** Declares the command's input. */
  arguments<A extends SchemaOrRecord>(
    schema: A,
    meta?: ArgumentsMeta<FieldName<A>>,
  ): unknown extends K
    ? Builder<S, Own<A, O['returns'], O['action']>, Commands>
    : Next<K, S, Own<A, O['returns'], O['action']>, Commands>;

  /** Declares options that this command and all its descendants get. */
  globals<A extends SchemaOrRecord>(
    schema: A,
    meta?: GlobalsMeta<FieldName<A>>,
  ): Next<
    K,
    Scope<
      S['context'],
      Merge<S['globals'], ArgsSide<A, 'output'>>,
      Merge<S['globalsInput'], ArgsSide<A, 'input'>>,
      S['needs']
    >,
    O,
    Commands
  >;

  /** Checks the result, or each item of a stream, and publishes the schema. */
  returns<Returns extends StandardSchemaV1>(
    schema: Returns,
  ): Next<K, S, Own<O['args'], Returns, O['action']>, Commands>;

  /** What the command does. It may return a value, a promise, or an async iterable of items. */
  action<Returned extends Returnable<O['returns']>>(
    action: (
      args: NoInfer<keyof S['globals'] extends never ? ArgsSide<O['args'], 'output'> : Args<S, O>>,
      ctx: ActionContext<S['context']>,
      base: Base<S, O>,
    ) => Returned,
  ): unknown extends K
    ? Builder<S, Own<O['args'], O['returns'], [Returned]>, Commands>
    : Next<K, S, Own<O['args'], O['returns'], [Returned]>, Commands>;

  /** Adds a subcommand, which is built when it is first needed. The same name again merges. */
  command<Earlier, Name extends string, Built extends Typed, Wanted = never>(
    this: Having<Earlier>,
    name: [Wanted] extends [never]
      ? Name | readonly [Name, ...string[]]
      : Supplying<
          Name extends keyof Earlier ? Resumed<S, Earlier[Name]> : Builder<S>,
          Wanted,
          Names
        >,
    build: (
      command: (Name extends keyof Earlier ? Resumed<S, Earlier[Name]> : Builder<S>) | Wanted,
    ) => Built | MustReturn,
  ): Next<K, Needing<S, Built['~scope']['needs']>, O, WithCommand<Earlier, Name, Built>>;

  /** Adds a subcommand from a module, which is imported only when the command itself is needed. */
  lazy<Earlier, Name extends string, Built extends Typed, Wanted = never>(
    this: Having<Earlier>,
    name: [Wanted] extends [never]
      ? Name | readonly [Name, ...string[]]
      : Supplying<Builder<S>, Wanted, Names>,
    config: CommandConfig,
    load: () => Promise<{ default: (command: Builder<S> | Wanted) => Built | MustReturn }>,
  ): Next<K, Needing<S, Built['~scope']['needs']>, O, WithCommand<Earlier, Name, Built>>;

  /** Adds another program as a subtree. */
  mount<Earlier, Name extends string, Mounted extends Typed>(
    this: Having<Earlier>,
    name: Name | readonly [Name, ...string[]],
    program: Mounted,
    options?: { context?: undefined },
  ): Next<K, Needing<S, Mounted['~scope']['needs']>, O, WithCommand<Earlier, Name, Mounted>>;
  /** Adds another program as a subtree, and makes its context from this one's. */
  mount<Earlier, Name extends string, Mounted extends Typed>(
    this: Having<Earlier>,
    name: Name | readonly [Name, ...string[]],
    program: Mounted,
    options: { context: (context: S['context']) => Awaitable<Mounted['~scope']['needs']> },
  ): Next<K, S, O, WithCommand<Earlier, Name, Mounted>>;

  /** Declares context that the caller must pass in. */
  context<Declared>(): Next<
    K,
    WithContext<Needing<S, Declared>, S['context'] & Declared>,
    O,
    Commands
  >;
  /** Replaces the context, for this command and its descendants. */
  context<Made>(
    transform: (context: S['context']) => Made,
  ): Next<K, WithContext<S, Awaited<Made>>, O, Commands>;

  /** Adds to the context from the validated arguments, here and in descendants. */
  derive<Extra extends Awaitable<object>>(
    derive: (args: Args<S, O>, ctx: ActionContext<S['context']>) => Extra,
  ): Next<K, WithContext<S, Merge<S['context'], Awaited<Extra>>>, O, Commands>;

  /** Runs before the action of this command and of its descendants. */
  setup(setup: (hook: Hook<Args<S, O>, S['context']>) => unknown): this;

  /** Runs after the action of this command and of its descendants, however it ended. */
  cleanup(cleanup: (hook: Hook<Args<S, O>, S['context']> & { error?: unknown }) => unknown): this;

  /** Wraps the invocations of this command and of its descendants, on every surface. */
  intercept<Provides, Requires>(
    interceptor: Interceptor<Provides, Requires> &
      Provided<S['context'], Requires, 'This interceptor requires context that is not there yet'>,
  ): Next<K, WithContext<S, Merge<S['context'], Provides>>, O, Commands>;

  /** Applies an extension: a function from a builder to a builder. */
  extend<Extended extends Typed, Wanted = never>(
    this: [Wanted] extends [never] ? unknown : Supplying<Builder<S, O, Commands>, Wanted, unknown>,
    extension: (builder: Builder<S, O, Commands> | Wanted) => Extended | MustReturn,
  ): Next<
    K,
    Joined<S, Extended['~scope']>,
    Own<
      Latest<O['args'], Extended['~own']['args']>,
      Latest<O['returns'], Extended['~own']['returns']>,
      Latest<O['action'], Extended['~own']['action']>
    >,
    Merge<Commands, Extended['~commands']>
  >;
}

/** The builder that a plugin or a lazy command takes, with what it needs from its parent. */
export type CommandBuilder<Context = Empty, Globals = Empty> = Builder<
  Scope<Context, Globals, Empty, Empty>
>;

/** The builder of a command in another file, with the context and globals of its parent. */
export type CommandOf<Parent extends Typed> = Builder<Parent['~scope']>;

/** An extension that adds no types, or only context. */
export type Extension<Provides = Empty> = (builder: Builder) => CommandBuilder<Provides>;
