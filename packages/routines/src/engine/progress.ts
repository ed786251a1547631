import { servesRemote } from '@polyverb/contracts';
import type { Step } from '../definition/types.ts';
import type { StepRecord } from './outcome.ts';
import type { Session } from './session.ts';

/** The line of one step on the terminal. */
export interface StepLine {
  /** Says how far it has come, such as `2 of 5`. */
  note(text: string): void;
  end(record: StepRecord): void;
}

const UNSEEN: StepLine = { note() {}, end() {} };

const time = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`);

/** Shows a step while it runs. Without a terminal, stderr holds only what the steps write. */
export function showStep({ ctx }: Session, step: Step, label: string): StepLine {
  if (servesRemote(ctx) || !ctx.runtime.error.isTTY || step.type === 'set') return UNSEEN;
  // A step that has the terminal to itself would be drawn over.
  const moving =
    'capture' in step && step.capture === 'inherit' ? undefined : ctx.out.spinner(label);
  return {
    note: (text) => moving?.update(`${label} (${text})`),
    end({ status, exitCode, durationMs }) {
      const line = moving ?? ctx.out.spinner(label);
      if (status === 'success') line.succeed(`${label} (${time(durationMs)})`);
      else if (status === 'failed') line.fail(`${label} (exit code ${exitCode})`);
      else line.stop();
    },
  };
}
