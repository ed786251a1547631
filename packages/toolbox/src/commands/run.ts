import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ActionContext, Builder, Launch, Writer } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { storesOf } from '@polyverb/lib-files';
import { superviseProgram } from '@polyverb/lib-process';
import { launchOf } from '../launch/prepare.ts';
import { locate, open, toolName } from '../store/installed.ts';
import { options } from './options.ts';

async function relay(stream: Readable | null, write: Writer): Promise<void> {
  for await (const text of stream?.setEncoding('utf8') ?? []) await write(text);
}

/** The tool gets the process's own streams, wherever the invocation is using those. */
async function runAttached(ctx: ActionContext, launch: Launch): Promise<number> {
  const own = ctx.command.services.host?.runtime();
  const { stdin, output, error } = ctx.runtime;
  const streams = (['stdin', 'output', 'error'] as const).map((name) =>
    own && ctx.runtime[name] === own[name] ? 'inherit' : 'pipe',
  );
  const { child, ended } = superviseProgram(ctx, launch, streams);
  if (child.stdin) pipeline(Readable.from(stdin ?? ''), child.stdin).catch(() => {});
  const [exitCode] = await Promise.all([
    ended,
    relay(child.stdout, output),
    relay(child.stderr, error),
  ]);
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
