import type { Style } from '@polyverb/contracts';

/** How a step ended. One is `stopped` by an abort or another's failure, and `skipped` if it never began. */
export type Ending = 'done' | 'failed' | 'stopped' | 'skipped';

/** A step of a list. Its identity tells it from another of the same title. */
export interface Step {
  readonly title: string;
}

/** Shows the steps of one list. All text that it gets is masked, and printable on one line. */
export interface TaskView {
  start(step: Step): void;
  log(step: Step, line: string): void;
  end(step: Step, ending: Ending): void;
  close?(): void;
}

const MARKS: Record<Ending, readonly [mark: string, style: Style, note: string]> = {
  done: ['✓', 'green', ''],
  failed: ['✗', 'red', ''],
  stopped: ['-', 'dim', ' (stopped)'],
  skipped: ['-', 'dim', ' (skipped)'],
};

/** Styles a text where colour is in use. */
export type Painter = (text: string, style: Style) => string;

/** The line that stays once a step has ended. */
export function lastLine({ title }: Step, ending: Ending, paint: Painter): string {
  const [mark, style, note] = MARKS[ending];
  return `${paint(mark, style)} ${title}${note}\n`;
}
