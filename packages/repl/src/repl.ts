import type { AnyProgram, Empty, Outcome, WithNeeds } from '@polyverb/contracts';
import type { ReplOptions } from './options.ts';

/** Reads and runs lines until the user leaves, and gives each command's outcome once it is printed. */
export function repl<Needs = Empty>(
  program: AnyProgram<Needs>,
  ...options: WithNeeds<ReplOptions, NoInfer<Needs>>
): AsyncIterable<Outcome>;
export async function* repl(
  program: AnyProgram,
  options: ReplOptions = {},
): AsyncIterable<Outcome> {
  const [{ Session }, { converse }] = await Promise.all([
    import('./session/session.ts'),
    import('./converse.ts'),
  ]);
  const session = await Session.open(program, options);
  yield* converse(session, (code) => {
    if (session.readsProcess) process.exitCode = code;
  });
}
