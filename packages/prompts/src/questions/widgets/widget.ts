import type { TerminalFrame, TerminalKey, TerminalSize } from '@polyverb/contracts';
import type { Pen } from '../pen.ts';

/** What a key asks of the question. */
export type Request = 'submit' | 'cancel' | undefined;

/** The state of one kind of answer while it is being given. It writes nothing and waits for nothing. */
export interface Widget {
  readonly answer: unknown;
  /** The answer as it stays on the screen. */
  readonly summary: string;
  /** Why there is no answer to submit yet. */
  readonly objection?: string;
  /** Names the keys that a person would not guess. */
  readonly hint?: string;
  press(key: TerminalKey): Request;
  draw(room: TerminalSize, pen: Pen): TerminalFrame;
  /** Called when the answer was refused. */
  refused?(): void;
}

/** What Enter and Ctrl+D mean, unless a widget has a use for them. */
export function requestOf({ name }: TerminalKey): Request {
  return name === 'enter' ? 'submit' : name === 'ctrl+d' ? 'cancel' : undefined;
}
