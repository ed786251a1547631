import { cancelled, type Question, type Runtime, type TerminalTurn } from '@polyverb/contracts';
import { check, worded } from './check.ts';
import { penFor } from './pen.ts';
import { closed, frameOf, type Scene } from './picture.ts';
import { Typing } from './typing.ts';
import { Confirmation } from './widgets/confirmation.ts';
import { MultiSelect } from './widgets/multi-select.ts';
import { Multiline } from './widgets/multiline.ts';
import { Password } from './widgets/password.ts';
import { PathInput } from './widgets/path-input.ts';
import { Select } from './widgets/select.ts';
import { TextInput } from './widgets/text-input.ts';
import type { Widget } from './widgets/widget.ts';

const WIDGETS: Record<Question['kind'], new (question: Question, runtime: Runtime) => Widget> = {
  text: TextInput,
  multiline: Multiline,
  path: PathInput,
  password: Password,
  confirm: Confirmation,
  select: Select,
  multiselect: MultiSelect,
};

/** Asks on stderr, until the answer is right or the person gives up. */
export async function askAtTerminal(
  question: Question,
  runtime: Runtime,
  turn: TerminalTurn,
): Promise<unknown> {
  const widget = new WIDGETS[question.kind](question, runtime);
  const scene: Scene = { message: question.message, widget, pen: penFor(runtime) };
  const draw = (): void => turn.draw((size) => frameOf(scene, size));
  const typing = await Typing.begin(turn, question.signal);

  const submission = async (): Promise<void> => {
    for (;;) {
      draw();
      for (const key of await typing.next()) {
        scene.refusal = undefined;
        const request = widget.press(key);
        if (request === 'cancel') throw cancelled();
        if (request === 'submit') return;
      }
    }
  };

  const checked = (): Promise<string | undefined> => {
    scene.checking = true;
    // A check that ends at once is not worth a frame.
    const slow = setTimeout(draw, 100);
    return check(question, widget.answer, typing, turn).finally(() => {
      clearTimeout(slow);
      scene.checking = false;
    });
  };

  let answered = false;
  try {
    while (!answered) {
      await submission();
      const reason = widget.objection ?? (await checked());
      scene.refusal = reason && worded(reason);
      if (reason) widget.refused?.();
      answered = !reason;
    }
    return widget.answer;
  } finally {
    turn.listen();
    turn.keep(closed(scene, answered));
  }
}
