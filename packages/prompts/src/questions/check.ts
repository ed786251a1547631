import type { Question, TerminalTurn } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import type { Typing } from './typing.ts';

/** A reason to refuse an answer, as a sentence that is safe to print. */
export function worded(reason: string): string {
  return printableLine(reason.replace(/^must/, 'It must'));
}

/** Gives the question's reason to refuse an answer, unless the person gives up meanwhile. */
export async function check(
  { validate }: Question,
  answer: unknown,
  typing: Typing,
  turn: TerminalTurn,
): Promise<string | undefined> {
  try {
    return await typing.during(validate?.(answer));
  } catch (error) {
    turn.listen();
    // The check is still at work, and would keep the process alive unless the run is interrupted.
    if (typing.quit) process.emit('SIGINT', 'SIGINT');
    throw error;
  }
}
