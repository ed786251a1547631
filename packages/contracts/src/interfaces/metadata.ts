import type { ActionContext } from './context.ts';
import type { Awaitable, Choice, FieldMeta, ValueType } from './field.ts';
import type { Schedule } from './jobs.ts';

/** The surfaces whose callers are not the person at the terminal. */
export type RemoteSurface = 'mcp' | 'http' | 'ai';

/** Where an invocation came from. */
export type Surface = 'cli' | 'repl' | 'code' | 'routine' | 'job' | RemoteSurface;

/** The parts of help that a theme styles. */
export type ThemeRole =
  | 'command'
  | 'arg'
  | 'type'
  | 'description'
  | 'label'
  | 'meta'
  | 'example'
  | 'exampleValue'
  | 'deprecated';

/** A terminal text attribute or colour. */
export type Style =
  | 'bold'
  | 'dim'
  | 'italic'
  | 'underline'
  | 'inverse'
  | 'strikethrough'
  | 'black'
  | 'red'
  | 'green'
  | 'yellow'
  | 'blue'
  | 'magenta'
  | 'cyan'
  | 'white'
  | 'gray';

/** A named theme, or styles per role on top of the default one. */
export type Theme =
  | 'default'
  | 'ocean'
  | 'warm'
  | 'monochrome'
  | { readonly [Role in ThemeRole]?: Style | readonly Style[] };

/** Gives the question for these arguments. It is a method's type, so that it may narrow them. */
type Confirm<Args> = {
  question(args: Args, ctx: ActionContext): Awaitable<string | false>;
}['question'];

/** A REST route of a command, beside the one from its name. */
export interface HttpRoute {
  /** By default GET where `mutation` is `false`, and otherwise POST. */
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Such as `/tasks/{id}`, where `id` is a field. By default, the path from the command's name. */
  readonly path?: string;
  /** The status of a success on this route, from 200 to 299. */
  readonly status?: number;
}

/** A picture that an MCP client may show beside a command. */
export interface Icon {
  /** An `https:` or a `data:` URL. */
  readonly src: string;
  readonly mimeType?: string;
  /** Such as `48x48`, or `any`. */
  readonly sizes?: readonly string[];
  /** The background that it is made for. */
  readonly theme?: 'light' | 'dark';
}

/** What `.configure()` takes. */
export interface CommandConfig<Args = Record<string, unknown>> {
  readonly title?: string;
  readonly description?: string;
  readonly version?: string;
  /** More names for `--version`, such as `['V']`. Holds for descendants. */
  readonly versionFlags?: readonly string[];
  /** The exit code of a usage mistake, from 1 to 255, in place of 2. Holds for descendants. */
  readonly usageExitCode?: number;
  /** Text above this command's help. */
  readonly header?: string;
  /** Text below this command's help. */
  readonly footer?: string;
  /** Whole command lines. */
  readonly examples?: readonly (string | { command: string; description?: string })[];
  /** Its heading in the parent's help. */
  readonly group?: string;
  /** It still works, and warns. A text says what to use instead. */
  readonly deprecated?: boolean | string;
  /** Left out of help and completion, and out of remote callers' reach. Holds for descendants. */
  readonly hidden?: boolean;
  /** Whether it changes anything. `false` promises that it only reads. */
  readonly mutation?: boolean;
  /** Whether a second call with the same arguments changes nothing more. A hint for MCP clients. */
  readonly idempotent?: boolean;
  /** Whether it reaches things outside the program, such as the web. A hint for MCP clients. */
  readonly openWorld?: boolean;
  readonly icons?: readonly Icon[];
  /** Publishes it as the MCP resource at this URI. The variables of a template are its fields. */
  readonly resource?: string;
  /** Publishes it as an MCP prompt. */
  readonly prompt?: boolean;
  /** Whether it is an MCP tool. By default it is, unless it is a resource or a prompt. */
  readonly tool?: boolean;
  /**
   * What a person must agree to before it runs; `false` asks nothing. It adds `--yes`, and makes the
   * command a `mutation`. Code, REST and routines are not asked.
   */
  readonly confirm?: string | false | Confirm<Args>;
  /** The milliseconds after which its action is aborted; `false` for never. Holds for descendants. */
  readonly timeout?: number | false;
  readonly http?: HttpRoute;
  /** Has REST and MCP run it as a job, so that it holds no call open. */
  readonly background?: boolean;
  /** When `jobs worker` starts it as a job. */
  readonly schedule?: Schedule;
  /** The subcommand to run when none is named. */
  readonly defaultCommand?: string;
  /** Refuses the lines that this parser would read in another way. Holds for descendants. */
  readonly movedFrom?: 'commander' | 'yargs' | 'cac';
  /** Holds for descendants. */
  readonly theme?: Theme;
  /** Closes remote surfaces. Holds for descendants, which cannot open them again. */
  readonly expose?: boolean | { readonly [Name in RemoteSurface]?: boolean };
  /** A remote caller needs all of these. Holds for descendants, which can only add more. */
  readonly scopes?: readonly string[];
}

/** An entry of `fields`. `type` and the rest describe a schema that cannot be inspected. */
export interface FieldOverride extends FieldMeta {
  readonly type?: ValueType | `${ValueType}[]`;
  readonly choices?: readonly Choice[];
  readonly required?: boolean;
}

/** The second argument of `.globals()`. */
export interface GlobalsMeta<Name extends PropertyKey = string> {
  /** Metadata per field, for any schema library. It wins over the schema's own. */
  readonly fields?: { readonly [Key in Name]?: FieldOverride };
  /** Asks for required fields that have no value (`true`), or for the named ones. */
  readonly interactive?: boolean | readonly Name[];
  /** Then offers the optional ones. */
  readonly optionalInteractive?: boolean | readonly Name[];
  /** Whether `dryRun` is also `--dry-run`. On by default. */
  readonly autoAlias?: boolean;
  /** Lists of fields of which at most one may be supplied. */
  readonly exclusive?: readonly (readonly Name[])[];
  /** Lists of fields of which all or none must be supplied. */
  readonly together?: readonly (readonly Name[])[];
  /** Lists of fields of which one or more must be supplied. */
  readonly atLeastOne?: readonly (readonly Name[])[];
}

/** The second argument of `.arguments()`. */
export interface ArgumentsMeta<Name extends PropertyKey = string> extends GlobalsMeta<Name> {
  /** In order. One of them may be `'...name'`, which takes the spare words. */
  readonly positional?: readonly (Name | `...${Name & string}`)[];
  /** The field that piped input fills. */
  readonly stdin?: Name;
  /** The list that gets the words after `--`, which are then no positionals. */
  readonly afterDashes?: Name;
  /** Stops reading options at the first positional; with `'unknown'`, only those that it lacks. */
  readonly passthrough?: boolean | 'unknown';
}
