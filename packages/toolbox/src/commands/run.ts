import { type ActionContext, type Builder, type Launch, servesRemote } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { storesOf } from '@polyverb/lib-files';
import { leashOf, runProgram } from '@polyverb/lib-process';
import { launchOf } from '../launch/prepare.ts';
import { locate, open, toolName } from '../store/installed.ts';
import { options } from './options.ts';

/** The tool gets the process's own streams, wherever the invocation is using those. */
async function runAttached(ctx: ActionContext, launch: Launch): Promise<number> {
  const own = servesRemote(ctx) ? undefined : ctx.command.services.host?.runtime();
  const { stdin, output, error } = ctx.runtime;
  const streams = {
    stdin: own && stdin === own.stdin ? 0 : stdin,
    stdout: output === own?.output ? 1 : output,
    stderr: error === own?.error ? 2 : error,
  } as const;
  const exitCode = await runProgram(launch, streams, leashOf(ctx));
  // Windows has exit codes of 32 bits.
  return exitCode >= 0 && exitCode < 256 ? exitCode : 1;
}

/** Defines `run`. */
export function run(command: Builder): Builder {
  return (
    command
      .configure({ examples: ['polyverb run weather today Oslo --json'] })
      // How long it takes to end after a signal is the tool's own affair.
      .runtime({ gracePeriod: Number.POSITIVE_INFINITY })
      .arguments(
        {
          tool: field.string().describe("The tool's name. All that follows it is the tool's"),
          words: field.array(field.string()).default([]).describe('Its command and arguments'),
          yes: options.yes,
        },
        { positional: ['tool', '...words'], passthrough: true },
      )
      .action(async ({ tool, words, yes }, ctx) => {
        const location =
          locate(storesOf(ctx.runtime), toolName(tool)) ??
          (await (await import('./offer.ts')).offer(ctx, tool, yes));
        const exitCode = await runAttached(ctx, await launchOf(ctx, await open(location), words));
        if (exitCode !== 0) ctx.setExitCode(exitCode);
      })
  );
}
