import { cancelled, type Question, type Runtime, type TerminalTurn } from '@polyverb/contracts';
import { graphemes, shown, widthOf } from '@polyverb/lib-line';
import { check } from './check.ts';
import { askByLines } from './lines.ts';
import { Typing } from './typing.ts';
import { withoutLoneBreak } from './widgets/text-input.ts';

/** Asks at a terminal that cannot move its cursor, or that stderr does not go to. */
export async function askPlainly(
  question: Question,
  runtime: Runtime,
  turn: TerminalTurn,
): Promise<unknown> {
  const typing = await Typing.begin(turn, question.signal);
  const echo = (text: string): unknown => question.kind === 'password' || runtime.error(text);

  const readLine = async (): Promise<string> => {
    const typed: string[] = [];
    for (;;) {
      for (const { name, text } of await typing.next()) {
        if (name === 'enter') return typed.join('');
        if (name === 'ctrl+d' && typed.length === 0) throw cancelled();
        const count = name === 'backspace' ? 1 : name === 'ctrl+u' ? typed.length : 0;
        echo('\b \b'.repeat(widthOf(shown(typed.splice(typed.length - count).join('')))));
        if (!text) continue;
        const added = withoutLoneBreak(text);
        // What is added may join the last character into one.
        for (const grapheme of graphemes((typed.pop() ?? '') + added)) typed.push(grapheme);
        echo(shown(added));
      }
    }
  };

  const validate = (answer: unknown) => check(question, answer, typing, turn);
  return askByLines({ ...question, validate }, runtime, () =>
    readLine().finally(() => runtime.error('\n')),
  );
}
