import type { Progress } from '@polyverb/contracts';

/** `auto` shows a bar once there is a total, and a spinner whenever there is no bar. */
type Show = 'auto' | 'always' | 'never';

/** The spinners that have a name. */
export type SpinnerPreset = 'dots' | 'line' | 'arc' | 'bounce';

/** A spinner of your own. */
export interface SpinnerOptions {
  readonly frames?: readonly string[];
  /** The milliseconds from one frame to the next. */
  readonly interval?: number;
  readonly show?: Show;
}

/** How a bar is drawn. */
export interface BarOptions {
  /** In cells. 20 by default, and less where the terminal is narrow. */
  readonly width?: number;
  readonly filled?: string;
  readonly empty?: string;
  /** What the bar does while the total is unknown. `bounce` by default. */
  readonly animation?: 'bounce' | 'slide' | 'pulse';
  readonly show?: Show;
}

/** What a `renderer` draws from. */
export interface ProgressFrame extends Progress {
  /** The spinner's present frame, or `''` where none is shown. */
  readonly spinner: string;
  /** The bar, or `''` where none is shown. */
  readonly bar: string;
  /** In milliseconds, without the time spent at prompts. */
  readonly elapsed: number;
  /** An estimate in milliseconds, once there is one. */
  readonly remaining: number | undefined;
  /** The width that the line may take. */
  readonly columns: number;
}

/** How the command's own indicator is drawn. */
export interface Look {
  readonly spinner?: SpinnerPreset | boolean | SpinnerOptions;
  /** `true` shows it from the start. Without this it appears once there is a total. */
  readonly bar?: boolean | BarOptions;
  /** Shows the time that has passed. */
  readonly time?: boolean;
  /** Shows an estimate of the time that is left. */
  readonly eta?: boolean;
  /** Writes the line in place of the built-in layout. Its colours are kept. */
  readonly renderer?: (frame: ProgressFrame) => string;
}

/** The key under which `withProgress` leaves its look on an invocation, for the display to find. */
export const LOOK: symbol = Symbol.for('polyverb.progress.look');
