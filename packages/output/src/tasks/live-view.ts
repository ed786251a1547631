import type { Terminal, TerminalSize, Writer } from '@polyverb/contracts';
import stringWidth from 'fast-string-width';
import { truncate } from '../width.ts';
import { lastLine, type Painter, type Step, type TaskView } from './view.ts';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const INTERVAL = 80;

/** The lines of its log that show under a running step. */
const TAIL = 5;

/** The lines of its log that stay under a step that failed. */
const KEPT = 20;

/** Keeps the running and waiting steps at the foot of the terminal. One that ends leaves a line above. */
export function liveView(
  terminal: Terminal,
  write: Writer,
  steps: readonly Step[],
  paint: Painter,
): TaskView {
  const waiting = new Set(steps);
  const logs = new Map<Step, string[]>();

  function render({ columns, rows }: TerminalSize): string[] {
    const cut = (text: string): string => truncate(text, Math.max(1, columns - 2), stringWidth);
    const frame = FRAMES.charAt(Math.floor(terminal.now() / INTERVAL) % FRAMES.length);
    // In a low window the tails give way, so that every running step shows.
    const tail = Math.min(TAIL, Math.floor((rows - 1) / logs.size) - 1);
    const running = Array.from(logs, ([{ title }, log]) => [
      `${paint(frame, 'cyan')} ${cut(title)}`,
      ...(tail > 0 ? log.slice(-tail) : []).map((line) => `  ${paint(cut(line), 'dim')}`),
    ]);
    return [
      ...running.flat(),
      ...Array.from(waiting, ({ title }) => paint(`· ${cut(title)}`, 'dim')),
    ];
  }

  const live = terminal.show({ interval: INTERVAL, render });
  return {
    start(step) {
      waiting.delete(step);
      logs.set(step, []);
      live.changed();
    },
    log(step, line) {
      const log = logs.get(step);
      if (log && log.push(line) > KEPT) log.shift();
      live.changed();
    },
    end(step, ending) {
      const kept = ending === 'failed' ? (logs.get(step) ?? []) : [];
      waiting.delete(step);
      logs.delete(step);
      write(lastLine(step, ending, paint) + kept.map((line) => `  ${line}\n`).join(''));
      live.changed();
    },
    close: () => live.remove(),
  };
}
