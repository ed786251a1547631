import type { ActionContext, Builder, Candidate, Command, Runtime } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { converse } from './converse.ts';
import { defaultHistoryFile } from './history/location.ts';
import { enter } from './session/scope.ts';
import { runtimeOf, Session } from './session/session.ts';

/** What the caller and the command line changed. The rest stays open to each command's `.runtime()`. */
function overrides({ runtime, command }: ActionContext): Partial<Runtime> {
  const given: Record<string, unknown> = { ...runtimeOf(command.root) };
  const { argv, gracePeriod, maxStdinBytes, maxStreamBytes, ...rest } = runtime;
  return Object.fromEntries(Object.entries(rest).filter(([key, value]) => value !== given[key]));
}

async function scopesBelow(root: Command, path: unknown): Promise<Candidate[]> {
  return (await enter(root, Array.isArray(path) ? path : []))
    .children()
    .filter(({ builtin, config }) => !builtin && !config.hidden)
    .map(({ name, config }) => ({ value: name, description: config.description }));
}

/** Defines the built-in `repl [scope...]`. */
export function defineRepl(builder: Builder, root: Command): Builder {
  return builder
    .arguments(
      { scope: field.array(field.string()).default([]).describe('The command to start below') },
      {
        positional: ['...scope'],
        fields: { scope: { complete: (_word, { scope }) => scopesBelow(root, scope) } },
      },
    )
    .action(async ({ scope }, ctx) => {
      const session = await Session.open(ctx.program, {
        scope: scope.join(' '),
        context: ctx.context,
        signal: ctx.signal,
        runtime: overrides(ctx),
        historyFile: defaultHistoryFile(ctx.program.name, ctx.runtime.env),
      });
      for await (const _outcome of converse(session, ctx.setExitCode));
    });
}
