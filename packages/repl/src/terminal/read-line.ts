import { Editor } from '../editor/editor.ts';
import { CLEAR_SCREEN } from '../session/dot-commands.ts';
import type { Session } from '../session/session.ts';
import { completions, usageFor } from './assistance.ts';
import type { Keyboard } from './keyboard.ts';
import { Screen } from './screen.tsx';
import { shown } from './wrap.ts';

/** Spaces that wrap only after output that lacks its line break, which the prompt would erase. */
const freshRow = (): string => `${' '.repeat(process.stdout.columns || 80)}\r\x1b[2K`;

/** Holds the terminal while one line is typed. It gives `undefined` when the user leaves. */
export async function readLine(session: Session, keyboard: Keyboard): Promise<string | undefined> {
  const { style, options } = session;
  const editor = new Editor(session.history.recallable);
  const scene = { editor, style, prompt: session.prompt(), usage: '' };
  const screen = new Screen(keyboard);
  let mark = '';
  let drawing = true;

  const draw = (): void => {
    const { text } = editor.buffer;
    screen.draw(scene);
    void usageFor(session, text).then((usage) => {
      if (!drawing || text !== editor.buffer.text || usage === scene.usage) return;
      scene.usage = usage;
      screen.draw(scene);
    });
  };
  const complete = async (): Promise<void> => {
    const asked = completions(session, editor.buffer);
    // Keys that were typed ahead wait for the answer. A later one means that the user will not.
    const answer = await (keyboard.busy ? asked : Promise.race([asked, keyboard.pressed()]));
    if (answer) editor.offer(answer);
  };
  const resized = (): void => keyboard.push({ name: 'resize' });
  const aborted = (): void => keyboard.push({ name: 'hangup' });

  keyboard.hold();
  process.stdout.on('resize', resized).write(freshRow());
  options.signal?.addEventListener('abort', aborted);
  try {
    for (;;) {
      drawing = !keyboard.busy;
      if (drawing) draw();
      const key = await keyboard.next();
      drawing = false;
      if (key.name === 'hangup') return undefined;
      const request = key.name === 'resize' ? await screen.eraseRewrapped() : editor.press(key);
      if (request === 'leave') return undefined;
      if (request === 'submit') return editor.buffer.text;
      if (request === 'complete') await complete();
      if (request === 'clear') screen.erase(CLEAR_SCREEN);
      if (request === 'suspend' && process.platform !== 'win32') {
        screen.erase();
        keyboard.release();
        // The whole foreground group, as the terminal itself would. It returns on `fg`.
        process.kill(0, 'SIGTSTP');
        keyboard.hold();
      }
      if (request === 'discard') {
        mark = style('^C', 'dim');
        return '';
      }
    }
  } finally {
    drawing = false;
    options.signal?.removeEventListener('abort', aborted);
    process.stdout.off('resize', resized);
    // Before the line shows as accepted, so that a Ctrl+C which follows it is a signal.
    keyboard.release();
    screen.erase(`${scene.prompt}${shown(editor.buffer.text)}${mark}\n`);
  }
}
