import type { Empty, Flat, Merge } from './algebra.ts';
import type { ArgsSide, SideOf } from './schema.ts';

/** The types that a command hands down to its descendants. */
export interface Scope<
  Context = unknown,
  Globals = unknown,
  GlobalsInput = unknown,
  Needs = unknown,
> {
  readonly context: Context;
  readonly globals: Globals;
  readonly globalsInput: GlobalsInput;
  /** The part of the context that the caller must pass in. */
  readonly needs: Needs;
}

/** The scope of a command that has declared nothing. */
export type BareScope = Scope<Empty, Empty, Empty, Empty>;

/** The types that are a command's own. `Action` is `[result]` once it has an action. */
export interface Own<Args = unknown, Returns = unknown, Action = unknown> {
  readonly args: Args;
  readonly returns: Returns;
  readonly action: Action;
}

/** A command as the type checker knows it. These properties do not exist at run time. */
export interface Typed<S extends Scope = Scope, O extends Own = Own, Commands = unknown> {
  readonly '~scope': S;
  readonly '~own': O;
  readonly '~commands': Commands;
}

/** The scope with another context. */
export type WithContext<S extends Scope, Context> = Scope<
  Context,
  S['globals'],
  S['globalsInput'],
  S['needs']
>;

/** What is wanted of a context that does not have it. */
export type Unmet<Context, Wanted> = {
  [Key in keyof Wanted as Context extends Pick<Wanted, Key> ? never : Key]: Wanted[Key];
};

/** The scope, needing in addition whatever of `Wanted` its own context lacks. */
export type Needing<S extends Scope, Wanted> = S['context'] extends Wanted
  ? S
  : Scope<S['context'], S['globals'], S['globalsInput'], S['needs'] & Unmet<S['context'], Wanted>>;

/** The subcommands with one more. A name that is not a literal cannot be tracked. */
export type WithCommand<Commands, Name extends string, Command> = string extends Name
  ? Commands
  : Name extends keyof Commands
    ? Omit<Commands, Name> & Record<Name, Command>
    : Commands & Record<Name, Command>;

/** The `args` of an action. */
export type Args<S extends Scope, O extends Own> = keyof S['globals'] extends never
  ? ArgsSide<O['args'], 'output'>
  : Merge<S['globals'], ArgsSide<O['args'], 'output'>>;

/** The result, once `.returns()` has had its say. */
export type Result<O extends Own> = O['action'] extends [infer Returned]
  ? Delivered<Awaited<Returned>, O['returns']>
  : undefined;

type Delivered<Returned, Returns> = unknown extends Returns
  ? Returned extends AsyncGenerator<infer Item>
    ? AsyncIterable<Item>
    : Returned
  : Returned extends AsyncIterable<unknown>
    ? AsyncIterable<SideOf<Returns, 'output'>>
    : SideOf<Returns, 'output'>;

// These walk every command, so they read only the properties that they need.
type PathsBelow<Commands, Wanted, Name = keyof Commands> = Name extends keyof Commands & string
  ? PathsFrom<Name, Commands[Name], Wanted>
  : never;

type PathsFrom<Name extends string, Command, Wanted> = Command extends {
  '~own': { action: infer Action };
  '~commands': infer Children;
}
  ?
      | (Action extends Wanted ? Name : never)
      | (keyof Children extends never ? never : `${Name} ${PathsBelow<Children, Wanted>}`)
  : never;

/** The path of every command of a program, groups and the root (`''`) included. */
export type CommandPath<T extends Typed> = '' | PathsBelow<T['~commands'], unknown>;

/** The path of every command that has an action. */
export type RunnablePath<T extends Typed> =
  (T['~own']['action'] extends [unknown] ? '' : never) | PathsBelow<T['~commands'], [unknown]>;

/** A subcommand, with the globals of its parent: a mounted or lazy one does not know them itself. */
export type Child<T extends Typed, Name> =
  T['~commands'][Name & keyof T['~commands']] extends Typed<infer S, infer O, infer Commands>
    ? Typed<
        Scope<
          Merge<T['~scope']['context'], S['context']>,
          Merge<T['~scope']['globals'], S['globals']>,
          Merge<T['~scope']['globalsInput'], S['globalsInput']>,
          S['needs']
        >,
        O,
        Commands
      >
    : never;

/** The command at a path of a program. */
export type InferCommand<T extends Typed, Path extends string> = [Path] extends ['']
  ? T
  : [Path] extends [`${infer Name} ${infer Rest}`]
    ? InferCommand<Child<T, Name>, Rest>
    : Child<T, Path>;

/** The path if it can be run. Only a wrong one pays for listing all the right ones. The
 * template makes an error show them, and not the name of their type. */
export type CheckedPath<T extends Typed, Path extends string> = [InferCommand<T, Path>] extends [
  never,
]
  ? `${RunnablePath<T>}`
  : InferCommand<T, Path>['~own']['action'] extends [unknown]
    ? Path
    : `${RunnablePath<T>}`;

/** What a command's action gets, globals included. */
export type InferArgsOutput<T extends Typed> = Args<T['~scope'], T['~own']>;

/** What a caller gives a command, globals included. */
export type InferArgsInput<T extends Typed> = FalseByDefault<
  Merge<T['~scope']['globalsInput'], ArgsSide<T['~own']['args'], 'input'>>
>;

/** The `ctx.context` of a command. */
export type InferContext<T extends Typed> = T['~scope']['context'];

/** What a command gives its caller. */
export type InferResult<T extends Typed> = Result<T['~own']>;

type RequiredBooleans<T> = {
  [Key in keyof T]-?: [T[Key], boolean] extends [boolean, T[Key]] ? Key : never;
}[keyof T];

/** A required boolean that nothing supplies is false, so a caller may leave it out. */
type FalseByDefault<T> = T extends unknown
  ? [RequiredBooleans<T>] extends [never]
    ? T
    : Flat<Omit<T, RequiredBooleans<T>> & Partial<Pick<T, RequiredBooleans<T>>>>
  : never;
