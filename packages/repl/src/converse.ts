import type { Outcome } from '@polyverb/contracts';
import { requireInk } from './ink-support.ts';
import { pipedLines } from './piped-lines.ts';
import type { Session } from './session/session.ts';

/** Runs a session to its end. `fail` gets the exit code of each piped line that fails. */
export async function* converse(
  session: Session,
  fail: (exitCode: number) => void,
): AsyncGenerator<Outcome, void> {
  const { stdin = '', env, error, maxStdinBytes } = session.runtime;
  const typed = typeof stdin !== 'string' && stdin.isTTY === true;
  if (typed && session.readsProcess && process.stdout.isTTY && env.TERM !== 'dumb') {
    requireInk('the REPL', '; piped lines still work');
    return yield* (await import('./terminal/interact.ts')).interact(session);
  }

  if (typed) error(session.prompt());
  for await (const line of pipedLines(stdin, maxStdinBytes, session.options.signal)) {
    // A prompt would take the lines that follow as its answers.
    const outcome = await session.run(line, { signal: session.options.signal, interactive: false });
    if (outcome?.exitCode && !typed) fail(outcome.exitCode);
    if (outcome) yield outcome;
    if (session.over) return;
    if (typed) error(session.prompt());
  }
}
