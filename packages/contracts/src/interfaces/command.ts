import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ValueSource } from './feature.ts';
import type { Field, Option, Positional } from './field.ts';
import type { ArgumentsMeta, CommandConfig } from './metadata.ts';
import type { Runtime } from './runtime.ts';
import type { SchemaModel, Services } from './services.ts';

/** What is known of a subcommand before its schema is read or its module imported. */
export interface CommandSummary {
  readonly name: string;
  readonly aliases: readonly string[];
  /** With `hidden`, `theme` and `expose` as they hold after inheritance. */
  readonly config: CommandConfig;
  readonly builtin: boolean;
  /** Of a built-in: whether it is written `--name`, only or as well. */
  readonly asOption?: 'only' | 'also';
  /** Of a built-in: whether it comes with `createProgram`, and not with an extension. */
  readonly standard?: boolean;
  /** In a list of children: whether building it would import a module. */
  readonly lazy?: boolean;
}

/** One schema that a command's values must pass: its own, or that of some globals. */
export interface Input {
  readonly model: SchemaModel;
  readonly meta: ArgumentsMeta;
  readonly global: boolean;
}

/** A built command, as every surface reads it. */
export interface Command extends CommandSummary {
  /** Such as `'db migrate up'`. The root's is empty. */
  readonly path: string;
  /** The path with the program's name before it, as a user types it. */
  readonly fullName: string;
  readonly parent: Command | undefined;
  readonly root: Command;
  /** Whether it has an action. */
  readonly runnable: boolean;
  /** Whether its action is an async generator. Other actions may return a stream too. */
  readonly streams: boolean;
  /** The second argument of its `.arguments()`. */
  readonly meta: ArgumentsMeta;
  /** Its own schema first, then the globals from the root down. */
  readonly inputs: readonly Input[];
  /** The fields of all its inputs. */
  readonly fields: readonly Field[];
  /** Whether any of them is a file, or has one inside. */
  readonly takesFiles: boolean;
  readonly positionals: readonly Positional[];
  /** One for each field, positionals included, then the built-in ones whose names are free. */
  readonly options: readonly Option[];
  readonly returns: StandardSchemaV1 | undefined;
  /** In the order in which they are asked. */
  readonly sources: readonly ValueSource[];
  /** What `.runtime()` replaced, here and in its ancestors. */
  readonly runtime: Partial<Runtime>;
  readonly services: Partial<Services>;
  /** Whether it has subcommands, built-in ones aside. It builds none. */
  readonly hasChildren: boolean;
  /** Whether a subcommand of its own has this name or alias. It builds none. */
  hasChild(name: string): boolean;
  /** Whether the program's `builtins` leaves something on, such as `suggestions`. */
  keeps(builtin: string): boolean;
  /** A service that must be there; otherwise the error names the package to install. */
  service<Name extends keyof Services>(name: Name): Services[Name];
  /** Builds its subcommands, but reads no schema and imports no lazy module. */
  children(): readonly CommandSummary[];
  /** The subcommand with this name or alias. It builds only that one. */
  child(name: string): Promise<Command | undefined>;
}
