import { type AnyProgram, type Command, PolyverbError, toPolyverbError } from '@polyverb/contracts';
import { type Exposed, errorText, exposedCommands, publicError } from '@polyverb/lib-remote';
import { printable, toJson } from '@polyverb/lib-text';
import type { ToolOptions } from './types.ts';

/** A program as a model may use it. */
export interface Caller {
  readonly root: Command;
  readonly commands: readonly Exposed[];
  needsApproval(command: Command, args: unknown): Promise<boolean>;
  /** Gives the result as JSON, or throws what `refusal` makes of the failure. */
  call(command: Command, args: unknown, signal: AbortSignal | undefined): Promise<unknown>;
  /** The SDK shows the model only an error's message, so that has to say it all, and nothing more. */
  refusal(error: PolyverbError): PolyverbError;
}

/** Lists what a model may reach of a program, and calls it. */
export async function callerOf(program: AnyProgram, options: ToolOptions): Promise<Caller> {
  const root = await program.find('');
  const { context, runtime, needsApproval } = options;
  const log =
    runtime?.error ?? root.runtime.error ?? root.services.host?.runtime().error ?? console.error;

  const refusal = (error: PolyverbError): PolyverbError => {
    const shown = publicError(error, log);
    const { code, suggestions, details } = shown;
    const { exitCode } = error;
    try {
      return new PolyverbError(errorText(shown), { code, suggestions, details, exitCode });
    } catch (unwritable) {
      return refusal(toPolyverbError(unwritable));
    }
  };

  return {
    root,
    refusal,
    commands: await exposedCommands(root, 'ai', (message) =>
      log(`warning: ${printable(message)}\n`),
    ),
    async needsApproval(command, args) {
      if (typeof needsApproval === 'function') return needsApproval(command, args);
      return needsApproval ?? command.config.mutation === true;
    },
    async call({ path }, args, signal) {
      const outcome = await program.invoke(path, args, { surface: 'ai', context, runtime, signal });
      // The SDK tells an abort from a tool's failure by the signal's own reason.
      signal?.throwIfAborted();
      if (!outcome.ok) throw refusal(outcome.error);
      try {
        return toJson(outcome.result);
      } catch (error) {
        throw refusal(toPolyverbError(error));
      }
    },
  };
}
