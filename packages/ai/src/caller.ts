import {
  type AnyProgram,
  type Command,
  PolyverbError,
  type Runtime,
  toPolyverbError,
} from '@polyverb/contracts';
import {
  type Exposed,
  errorText,
  exposedCommands,
  isFileJson,
  maySee,
  Printed,
  publicError,
  readResult,
} from '@polyverb/lib-remote';
import { hasFiles, printable, toJson } from '@polyverb/lib-text';
import { isContent } from './model-output.ts';
import type { Answer } from './reporting.ts';
import type { ToolOptions } from './types.ts';

/** A program as a model may use it. */
export interface Caller {
  readonly root: Command;
  readonly commands: readonly Exposed[];
  needsApproval(command: Command, args: unknown): Promise<boolean>;
  /** Gives the answer, or throws what `refusal` makes of the failure. */
  call(command: Command, args: unknown, signal: AbortSignal | undefined): Promise<Answer>;
  /** The SDK shows the model only an error's message, so that has to say it all, and nothing more. */
  refusal(error: PolyverbError): PolyverbError;
  warn(message: string): void;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with the escape character
const COLORS = /\u001b\[[\d;]*m/g;

/** Lists what a model may reach of a program, and calls it. */
export async function callerOf(program: AnyProgram, options: ToolOptions): Promise<Caller> {
  const root = await program.find('');
  const { context, auth, runtime, needsApproval } = options;
  const log =
    runtime?.error ?? root.runtime.error ?? root.services.host?.runtime().error ?? console.error;

  const refusal = (error: PolyverbError, printed = ''): PolyverbError => {
    const shown = publicError(error, log);
    // Of an unexpected failure the model learns nothing but the id.
    const message = [errorText(shown), shown.id ? '' : printed].filter(Boolean).join('\n');
    const { code, suggestions, details } = shown;
    const { exitCode } = error;
    try {
      return new PolyverbError(message, { code, suggestions, details, exitCode });
    } catch (unwritable) {
      return refusal(toPolyverbError(unwritable));
    }
  };

  const warn = (message: string): unknown => log(`warning: ${printable(message)}\n`);
  const exposed = await exposedCommands(root, 'ai', warn);

  return {
    root,
    refusal,
    warn,
    commands: exposed.filter(({ command }) => maySee(command, 'ai', auth)),
    async needsApproval(command, args) {
      if (typeof needsApproval === 'function') return needsApproval(command, args);
      return needsApproval ?? command.config.mutation === true;
    },
    async call(command, args, signal) {
      const kept = new Printed();
      const print =
        runtime?.output ?? command.runtime.output ?? command.services.host?.runtime().output;
      const output = (text: string): ReturnType<Runtime['output']> => {
        kept.add(text.replace(COLORS, ''));
        return print?.(text);
      };
      const outcome = await program.invoke(command.path, args, {
        surface: 'ai',
        auth,
        context,
        // The program's own output still gets all, and keeps what else it can do, such as take bytes.
        runtime: { ...runtime, output: Object.assign(output, print) },
        signal,
      });
      // The SDK tells an abort from a tool's failure by the signal's own reason.
      signal?.throwIfAborted();
      const printed = String(kept);
      if (!outcome.ok) throw refusal(outcome.error, printed);
      const { result, exitCode } = outcome;
      try {
        const read = hasFiles(result) && (await readResult(result, command, runtime, signal));
        const rich = [result].flat().some(isContent) || [read].flat().some(isFileJson);
        return { result: toJson(read || result), report: { printed, exitCode, rich } };
      } catch (error) {
        signal?.throwIfAborted();
        throw refusal(toPolyverbError(error));
      }
    },
  };
}
