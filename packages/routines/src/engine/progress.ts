import { quote, type Spinner, servesRemote } from '@polyverb/contracts';
import { paint, printableLine, usesColor } from '@polyverb/lib-text';
import { inBackground } from '../definition/steps.ts';
import type { Step } from '../definition/types.ts';
import type { Session } from './session.ts';
import type { StepSummary } from './summary.ts';

const MARKS = {
  success: ['✓', 'green'],
  failed: ['✗', 'red'],
  skipped: ['-', 'dim'],
  cancelled: ['-', 'yellow'],
} as const;

const time = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`);

function remarkOn({ status, exitCode, durationMs }: StepSummary): string {
  if (status === 'success') return time(durationMs);
  return status === 'failed' ? `exit code ${exitCode}` : status;
}

/** The line that tells a person how a step went. */
export function lineOf(
  step: StepSummary,
  color: boolean,
  text = `${step.id} (${remarkOn(step)})`,
): string {
  const [mark, style] = MARKS[step.status];
  return `${color ? paint(mark, style) : mark} ${printableLine(text)}\n`;
}

/** Whether steps are shown as they run. If not, stderr holds only what the steps write, and notes. */
export function showsSteps({ ctx }: Session): boolean {
  const { error, logLevel = 'info' } = ctx.runtime;
  return !servesRemote(ctx) && error.isTTY === true && ['info', 'debug'].includes(logLevel);
}

/** The line of one step on the terminal. */
export class StepLine {
  readonly #session: Session;
  readonly #step: Step;
  readonly #label: string;
  #moving: Spinner | undefined;

  constructor(session: Session, step: Step, label: string) {
    this.#session = session;
    this.#step = step;
    this.#label = label;
  }

  start(): void {
    const step = this.#step;
    // A step that has the terminal to itself would be drawn over.
    const still =
      step.type === 'set' ||
      step.type === 'approval' ||
      ('capture' in step && step.capture === 'inherit');
    if (!still && showsSteps(this.#session))
      this.#moving = this.#session.ctx.out.spinner(this.#label);
  }

  /** Says how far it has come, such as `2 of 5`. */
  note(text: string): void {
    this.#moving?.update(`${this.#label} (${text})`);
  }

  end(record: StepSummary): void {
    this.#moving?.stop();
    this.#moving = undefined;
    if (!showsSteps(this.#session)) return;
    const { runtime } = this.#session.ctx;
    const lives = record.status === 'success' && inBackground(this.#step);
    const text = `${this.#label} (${lives ? 'in the background' : remarkOn(record)})`;
    runtime.error(lineOf(record, usesColor(runtime, 'error'), text));
  }
}

/** Says why a step, or with no label the script, is not over although its process is. */
export function noteHeldOpen({ ctx }: Session, label: string, cure: string): void {
  const who = label ? `step ${quote(label)}` : 'the script';
  const why = 'has exited, but a process that it started holds its output open, so the run waits';
  ctx.runtime.error(`note: ${who} ${why}\n  ${cure}\n`);
}

/** Tells a person who presses Ctrl+C why the run goes on. Gives what calls that off. */
export function noteFinally(session: Session): () => void {
  const { signal, runtime, surface } = session.ctx;
  const say = (): unknown =>
    runtime.error('note: "finally" is running. Press Ctrl+C again to quit at once.\n');
  if (surface === 'cli' && showsSteps(session)) {
    if (signal.aborted) say();
    else signal.addEventListener('abort', say);
  }
  return () => signal.removeEventListener('abort', say);
}
