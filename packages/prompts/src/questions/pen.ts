import type { Runtime } from '@polyverb/contracts';
import { paint, usesColor } from '@polyverb/lib-text';

const MARKS = {
  bar: ['│', '|'],
  corner: ['└', '-'],
  open: ['◆', '*'],
  refused: ['▲', 'x'],
  answered: ['◇', 'o'],
  givenUp: ['■', 'x'],
  chosen: ['●', '>'],
  notChosen: ['○', ' '],
  picked: ['◼', '[+]'],
  notPicked: ['◻', '[ ]'],
  pointer: ['›', '>'],
  hidden: ['▪', '*'],
  more: ['…', '...'],
} as const;

/** What a question is drawn with: the colours and the signs that its terminal has. */
export interface Pen {
  readonly style: typeof paint;
  mark(name: keyof typeof MARKS): string;
}

/** The fonts of Linux's own console, and of the old one of Windows, lack most of the signs. */
function hasUnicode({ env }: Runtime): boolean {
  if (process.platform !== 'win32') return env.TERM !== 'linux';
  return ['WT_SESSION', 'TERM', 'TERM_PROGRAM', 'TERMINAL_EMULATOR', 'ConEmuTask'].some(
    (name) => env[name],
  );
}

/** The pen for a runtime's stderr. */
export function penFor(runtime: Runtime): Pen {
  const column = hasUnicode(runtime) ? 0 : 1;
  return {
    style: usesColor(runtime, 'error') ? paint : (text) => text,
    mark: (name) => MARKS[name][column],
  };
}
