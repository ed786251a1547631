import {
  type AnyProgram,
  type Command,
  type Outcome,
  overlayRuntime,
  type Parsed,
  PolyverbError,
  type RunOptions,
  type Runtime,
  toPolyverbError,
} from '@polyverb/contracts';
import { paint, printable, printableLine, usesColor } from '@polyverb/lib-text';
import { History } from '../history/history.ts';
import { type Secrecy, SecretWatch } from '../history/secret-watch.ts';
import type { ReplOptions } from '../options.ts';
import { prefixed, rule } from './decoration.ts';
import { dotCommandFor } from './dot-commands.ts';
import { enter, inScope } from './scope.ts';

/** What the source of the lines gives a command. It has no `stdin` where that holds the next lines. */
type Control = Pick<RunOptions, 'signal' | 'interactive'> & Pick<Runtime, 'stdin'>;

const discard = (): void => {};

const DEFAULTS = { env: {}, output: discard, error: discard, maxStdinBytes: 256 * 2 ** 20 };

/** What the host and the program's own `.runtime()` give. */
export function runtimeOf(root: Command): Runtime {
  return { ...DEFAULTS, ...root.services.host?.runtime(), ...root.runtime } as Runtime;
}

/** All that lasts from one line to the next, wherever the lines come from. */
export class Session {
  readonly root: Command;
  readonly options: ReplOptions;
  readonly runtime: Runtime;
  readonly history: History;
  scope: Command;
  readonly #program: AnyProgram;
  readonly #secrets: SecretWatch;
  #left = false;

  static async open(program: AnyProgram, options: ReplOptions): Promise<Session> {
    const root = await program.find('');
    const path = options.scope?.split(' ').filter(Boolean) ?? [];
    return new Session(program, await enter(root, path), options);
  }

  private constructor(program: AnyProgram, scope: Command, options: ReplOptions) {
    this.#program = program;
    this.root = scope.root;
    this.scope = scope;
    this.options = options;
    this.runtime = overlayRuntime(runtimeOf(this.root), options.runtime);
    this.history = new History(options.history, (text) => this.report('warning', text));
    this.#secrets = new SecretWatch(this.root);
  }

  get over(): boolean {
    return this.#left || this.options.signal?.aborted === true;
  }

  /** Whether a person types its lines. */
  get typed(): boolean {
    const { stdin } = this.runtime;
    return typeof stdin === 'object' && stdin.isTTY === true;
  }

  /** Whether its lines come from the process's own stdin. */
  get readsProcess(): boolean {
    const { stdin } = this.runtime;
    return stdin !== undefined && stdin === this.root.services.host?.runtime().stdin;
  }

  leave(): void {
    this.#left = true;
  }

  /** Paints text for stdout, if that gets colour. */
  readonly style: typeof paint = (text, ...styles) =>
    usesColor(this.runtime, 'output') ? paint(text, ...styles) : text;

  prompt(): string {
    const { prompt } = this.options;
    const { path } = this.scope;
    if (prompt !== undefined) return typeof prompt === 'string' ? prompt : prompt(path);
    const place = [this.root.name, ...path.split(' ')].filter(Boolean).join('/');
    return `${this.style(printableLine(place), 'cyan', 'bold')}${this.style('>', 'dim')} `;
  }

  /** The words that a line stands for, with the scope before them. */
  wordsOf(line: string): string[] {
    return inScope(this.scope, this.root.service('parser').split(line));
  }

  /** Runs and prints a line. Blank lines, comments and dot commands that work have no outcome. */
  async run(line: string, control: Control): Promise<Outcome | undefined> {
    if (/^\s*(#|$)/.test(line)) return undefined;
    try {
      const parser = this.root.service('parser');
      const [first = '', ...rest] = parser.split(line);
      const dotCommand = dotCommandFor(this.#meansExit(line) ? '.exit' : first, this.scope);
      if (!dotCommand) return await this.#evaluate(line, control);
      await dotCommand.run(this, rest);
      if (rest.length === 0 || first === '.scope' || first === '.help')
        await this.history.add(line);
      return undefined;
    } catch (thrown) {
      const error = toPolyverbError(thrown);
      await this.#remember(line, undefined);
      this.report('error', error.message, error.suggestions);
      return { ok: false, error, exitCode: error.exitCode };
    }
  }

  /** Tells of something that happened outside any invocation, and so has no printer. */
  report(kind: 'error' | 'warning', message: string, suggestions: readonly string[] = []): void {
    const colored = usesColor(this.runtime, 'error');
    const label = colored
      ? paint(`${kind}:`, kind === 'error' ? 'red' : 'yellow', 'bold')
      : `${kind}:`;
    const advice = suggestions.map((text) => `  ${text}\n`).join('');
    this.runtime.error(`${label} ${printable(`${message}\n${advice}`)}`);
  }

  /** In a script, `exit` stays the argument of a command that would take it. */
  #meansExit(line: string): boolean {
    const { scope, root } = this;
    if (line.trim() !== 'exit' || scope.hasChild('exit') || root.hasChild('exit')) return false;
    return this.typed || (scope.positionals.length === 0 && !scope.config.defaultCommand);
  }

  /** Done before a line runs, so that it is kept even if the process does not survive it. */
  async #remember(line: string, parsed: Parsed | undefined): Promise<Secrecy> {
    const secrecy = this.history.recording ? await this.#secrets.judge(parsed) : 'secret';
    if (secrecy === 'clean') await this.history.add(line);
    else this.history.linger(secrecy === 'secret' ? undefined : line);
    return secrecy;
  }

  async #evaluate(line: string, { stdin, ...control }: Control): Promise<Outcome> {
    const { context, interactive, runtime, spacing, outputPrefix } = this.options;
    const { output, error } = this.runtime;
    const words = this.wordsOf(line);
    // What cannot be parsed here fails again in `eval`, which prints it.
    const parsed = await this.root
      .service('parser')
      .parse(this.root, words)
      .catch(() => undefined);
    if (parsed) refuseMisplaced(parsed.command, parsed.input, parsed.builtinOptions);
    const secrecy = await this.#remember(line, parsed);

    const { before, after } =
      typeof spacing === 'string' ? { before: spacing, after: spacing } : (spacing ?? {});
    if (before !== undefined) await output(rule(before, output.columns, this.style));
    const outcome = await this.#program.eval(words, {
      interactive,
      ...control,
      surface: 'repl',
      print: true,
      context,
      runtime: {
        ...runtime,
        ...(outputPrefix && {
          output: prefixed(output, outputPrefix),
          error: prefixed(error, outputPrefix),
        }),
        stdin,
      },
    });
    if (after !== undefined) await output(rule(after, output.columns, this.style));
    if (secrecy === 'clean if it works' && outcome.ok) await this.history.add(line);
    return outcome;
  }
}

/** Stops the built-ins that would read the REPL's own input. */
function refuseMisplaced(
  { builtin, name, fullName }: Command,
  input: Record<string, unknown>,
  options: Record<string, unknown>,
): void {
  if (!builtin || options.help) return;
  const refuse = (message: string, suggestion: string): never => {
    throw new PolyverbError(message, { code: 'in_repl', exitCode: 2, suggestions: [suggestion] });
  };
  if (name === 'repl')
    refuse('this is a REPL already', 'Use ".scope <command>" to go to a command.');
  if (name === 'mcp' && /^stdio$/i.test(String(input.mode))) {
    refuse(
      'a server on stdio cannot share its input with the REPL',
      `Run "${fullName} stdio" from a shell.`,
    );
  }
}
