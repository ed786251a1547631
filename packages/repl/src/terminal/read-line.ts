import type { TerminalSize, TerminalTurn } from '@polyverb/contracts';
import { type KeyQueue, shown } from '@polyverb/lib-line';
import { Editor } from '../editor/editor.ts';
import { goesOn } from '../session/continuation.ts';
import { CLEAR_SCREEN } from '../session/dot-commands.ts';
import type { Session } from '../session/session.ts';
import { completions, usageFor } from './assistance.ts';
import { frameOf } from './frame.ts';

/** Has one line typed. It gives `undefined` when the user leaves. */
export async function readLine(
  session: Session,
  keys: KeyQueue,
  turn: TerminalTurn,
): Promise<string | undefined> {
  const { style, options } = session;
  const parser = session.root.service('parser');
  const editor = new Editor(session.history.recallable, (text) => goesOn(text, parser));
  const scene = { editor, style, prompt: session.prompt(), usage: '' };
  const render = (size: TerminalSize) => frameOf(scene, size);
  let mark = '';
  let drawing = true;

  const draw = (): void => {
    const { text } = editor.buffer;
    turn.draw(render);
    void usageFor(session, text).then((usage) => {
      if (!drawing || text !== editor.buffer.text || usage === scene.usage) return;
      scene.usage = usage;
      turn.draw(render);
    });
  };
  const complete = async (): Promise<void> => {
    const asked = completions(session, editor.buffer);
    // Keys that were typed ahead wait for the answer. A later one means that the user will not.
    const answer = await (keys.busy ? asked : Promise.race([asked, keys.pressed()]));
    if (answer) editor.offer(answer);
  };
  const aborted = (): void => keys.add([{ name: 'hangup', sequence: '' }]);

  turn.listen(keys.add);
  options.signal?.addEventListener('abort', aborted);
  try {
    while (!session.over) {
      drawing = !keys.busy;
      if (drawing) draw();
      const key = await keys.next();
      drawing = false;
      const request = editor.press(key);
      if (request === 'leave') break;
      if (request === 'submit') return editor.buffer.text;
      if (request === 'complete') await complete();
      if (request === 'clear') turn.keep(CLEAR_SCREEN);
      if (request === 'discard') {
        mark = style('^C', 'dim');
        return '';
      }
    }
    return undefined;
  } finally {
    drawing = false;
    options.signal?.removeEventListener('abort', aborted);
    // Before the line shows as accepted, so that a Ctrl+C which follows it is a signal.
    turn.listen();
    turn.keep(`${scene.prompt}${shown(editor.buffer.text)}${mark}\n`);
  }
}
