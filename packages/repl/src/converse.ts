import type { Outcome } from '@polyverb/contracts';
import { pipedLines } from './piped-lines.ts';
import { goesOn } from './session/continuation.ts';
import type { Session } from './session/session.ts';

/** Runs a session to its end. `fail` gets the exit code of each piped line that fails. */
export async function* converse(
  session: Session,
  fail: (exitCode: number) => void,
): AsyncGenerator<Outcome, void> {
  const { typed, root, options } = session;
  const { stdin = '', env, error, maxStdinBytes } = session.runtime;
  if (typed && session.readsProcess && process.stdout.isTTY && env.TERM !== 'dumb') {
    return yield* (await import('./terminal/interact.ts')).interact(session);
  }

  let begun = '';
  if (typed) error(session.prompt());
  for await (const last of pipedLines(stdin, maxStdinBytes, options.signal)) {
    const line = begun + last;
    // In a script, one stray quote would swallow the commands that follow it.
    begun = typed && goesOn(line, root.service('parser')) ? `${line}\n` : '';
    if (begun) {
      error('> ');
      continue;
    }
    // A prompt would take the lines that follow as its answers.
    const outcome = await session.run(line, { signal: options.signal, interactive: false });
    if (outcome?.exitCode && !typed) fail(outcome.exitCode);
    if (outcome) yield outcome;
    if (session.over) return;
    if (typed) error(session.prompt());
  }
}
