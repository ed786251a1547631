import { type ActionContext, servesRemote } from '@polyverb/contracts';
import { leashOf, runProgram } from '@polyverb/lib-process';
import { open } from '../store/installed.ts';
import type { Location } from '../store/locate.ts';
import { launchOf } from './prepare.ts';

/** Runs a tool, which gets the process's own streams, wherever the invocation is using those. */
export async function runAttached(
  ctx: ActionContext,
  location: Location,
  words: readonly string[],
): Promise<number> {
  const launch = await launchOf(ctx, await open(location), words);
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
