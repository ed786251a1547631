import type {
  AnyProgram,
  Empty,
  Format,
  LogLevel,
  PolyverbError,
  ProgressEvent,
  Runtime,
  Stdin,
  WithNeeds,
} from '@polyverb/contracts';
import { type Answers, answering } from './answers.ts';
import { keepItems, recording } from './recording.ts';

/** The world that a command sees. Nothing of the real one shows through. */
export interface RunCommandOptions {
  /** Empty by default. */
  readonly env?: Runtime['env'];
  /** The working directory. Without it, no config or `.env` file is read. */
  readonly cwd?: string;
  /** Settings that stand in for config files. */
  readonly config?: Runtime['config'];
  /** Piped input: a text, its lines, or an async iterable of chunks. */
  readonly stdin?: Stdin | Iterable<string>;
  /** Makes the run interactive, and answers its prompts. */
  readonly answers?: Answers;
  /** Short for `format: 'json'`. */
  readonly json?: boolean;
  readonly format?: Format;
  /** Whether stdout and stderr are terminals. */
  readonly isTTY?: boolean;
  /** The terminal's width: 80 by default. */
  readonly columns?: number;
  readonly logLevel?: LogLevel;
  readonly signal?: AbortSignal;
}

/** All that a run did. */
export interface CommandRun {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** What the action returned. Of a stream, the items that it gave, also if it then failed. */
  readonly result: unknown;
  readonly error: PolyverbError | undefined;
  /** What happened to its spinners and progress bars. */
  readonly activity: readonly ProgressEvent[];
}

async function* withLineBreaks(lines: Iterable<string>): AsyncGenerator<string, void> {
  for (const line of lines) yield `${line}\n`;
}

function piped(stdin: RunCommandOptions['stdin']): Stdin | undefined {
  return typeof stdin !== 'object' || Symbol.asyncIterator in stdin ? stdin : withLineBreaks(stdin);
}

/** Runs a command line in this process, as `cli()` would, and gives back all that it did. */
export function runCommand<Needs = Empty>(
  program: AnyProgram<Needs>,
  line: string | readonly string[],
  ...options: WithNeeds<RunCommandOptions, NoInfer<Needs>>
): Promise<CommandRun>;
export async function runCommand(
  program: AnyProgram,
  line: string | readonly string[],
  options: RunCommandOptions & { context?: unknown } = {},
): Promise<CommandRun> {
  const { answers, isTTY = false, columns = isTTY ? 80 : undefined, logLevel } = options;
  const format = options.json ? 'json' : options.format;
  const stdout = recording({ isTTY, columns });
  const stderr = recording({ isTTY, columns });
  const activity: ProgressEvent[] = [];
  let streamed: unknown[] | undefined;
  const outcome = await program.eval(line, {
    surface: 'cli',
    print: true,
    context: options.context,
    signal: options.signal,
    runtime: {
      argv: typeof line === 'string' ? [] : line,
      env: options.env ?? {},
      cwd: options.cwd,
      stdin: piped(options.stdin),
      output: stdout.writer,
      error: stderr.writer,
      interactive: answers !== undefined,
      prompt: answering(answers ?? []),
      progress: (event) => activity.push(event),
      // Where these are not given, the program's own `.runtime()` holds.
      ...(options.config && { config: options.config }),
      ...(format && { format }),
      ...(logLevel && { logLevel }),
    },
    stream(items, _collect, print) {
      streamed ??= [];
      return print(keepItems(items, streamed, stdout));
    },
  });
  return {
    exitCode: outcome.exitCode,
    stdout: stdout.text,
    stderr: stderr.text,
    result: streamed ?? (outcome.ok ? outcome.result : undefined),
    error: outcome.ok ? undefined : outcome.error,
    activity,
  };
}
