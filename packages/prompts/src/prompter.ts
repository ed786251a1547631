import type { ActionContext, Prompter } from '@polyverb/contracts';
import { inCI } from '@polyverb/lib-text';

function canAsk({ runtime, command }: ActionContext): boolean {
  const { interactive, prompt, stdin, error } = runtime;
  if (interactive === false) return false;
  if (prompt) return true;
  // Answers come from the process's own stdin, which a run that was given another must not touch.
  const { host } = command.services;
  if (!host || (stdin !== undefined && stdin !== host.runtime().stdin)) return false;
  if (interactive) return true;
  return Boolean(!inCI(runtime) && error.isTTY && process.stderr.isTTY && process.stdin.isTTY);
}

/** Asks through the runtime's `prompt`, or else at the terminal. */
export const prompter: Prompter = {
  canAsk,
  ask: async (ctx, question) => (await import('./questions/ask.ts')).ask(ctx, question),
};
