import type { RunOptions } from '@polyverb/contracts';

/** How a REPL looks and where it starts. `context` and `runtime` go to every line. */
export interface ReplOptions<Scope extends string = string> extends RunOptions {
  /** A text, or a function of the scope's path that is called for each line. `app/db> ` by default. */
  readonly prompt?: string | ((scope: string) => string);
  /** The first line. By default, the program's name and version. */
  readonly greeting?: string | false;
  /** The dim line below the greeting. */
  readonly hint?: string | false;
  /** The first entries of the history, oldest first. They are not saved. */
  readonly history?: readonly string[];
  /** Where the history is kept between sessions. Without it, nothing is saved. */
  readonly historyFile?: string;
  /** Whether Tab completes. On by default. */
  readonly completion?: boolean;
  /** A rule around each command's output: a character to repeat, or `''` for a blank line. */
  readonly spacing?: string | { readonly before?: string; readonly after?: string };
  /** Stands before each line of a command's output. */
  readonly outputPrefix?: string;
  /** The path of the command that lines start below. */
  readonly scope?: Scope;
}
