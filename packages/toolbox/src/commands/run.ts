import type { ActionContext, AnyProgram, Builder, Relay } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { storesOf } from '@polyverb/lib-files';
import { programAt } from '../imported/open.ts';
import { type Location, locate, locateAll, toolName } from '../store/locate.ts';
import { options } from './options.ts';

async function toolFor(ctx: ActionContext, written: string, yes: boolean): Promise<Location> {
  if (written.startsWith('npm:'))
    return (await import('./named-package.ts')).namedPackage(ctx, written, yes);
  const location = locate(storesOf(ctx.runtime), toolName(written));
  return location ?? (await import('./offer.ts')).offer(ctx, written, yes);
}

/** An imported tool's program runs in this process, and prints for itself. */
async function runImported(
  ctx: ActionContext,
  program: AnyProgram,
  words: readonly string[],
): Promise<number> {
  const { surface, origin, signal } = ctx;
  const { gracePeriod: _, ...runtime } = ctx.runtime;
  return (await program.eval(words, { surface, origin, signal, runtime, print: true })).exitCode;
}

/** Tab goes on among the commands of an imported tool. */
const relay: Relay = {
  async follow({ command, input: { tool, words = [] } }) {
    if (typeof tool !== 'string') return undefined;
    const stores = storesOf({ env: {}, ...command.services.host?.runtime(), ...command.runtime });
    const program = await programAt(command, locate(stores, tool));
    return program && { root: await program.find(''), words: words as string[] };
  },
};

/** What Tab offers for a tool's name. */
function installedNames(): string[] {
  return locateAll(storesOf({ env: process.env, cwd: process.cwd() })).map(({ name }) => name);
}

/** Defines `run`. */
export function run(command: Builder): Builder {
  return (
    command
      .configure({ examples: ['polyverb run weather today Oslo --json'] })
      // How long it takes to end after a signal is the tool's own affair.
      .runtime({ gracePeriod: Number.POSITIVE_INFINITY })
      .feature({ id: 'run', services: { relay } })
      .arguments(
        {
          tool: field
            .string()
            .describe("The tool's name. All that follows it is the tool's")
            .meta({ complete: installedNames }),
          words: field.array(field.string()).default([]).describe('Its command and arguments'),
          yes: options.yes,
        },
        { positional: ['tool', '...words'], passthrough: true },
      )
      .action(async ({ tool, words, yes }, ctx) => {
        const location = await toolFor(ctx, tool, yes);
        const imported = await programAt(ctx.command, location);
        const exitCode = imported
          ? await runImported(ctx, imported, words)
          : await (await import('../launch/attached.ts')).runAttached(ctx, location, words);
        if (exitCode !== 0) ctx.setExitCode(exitCode);
      })
  );
}
