/** The size of the terminal's window, in cells. */
export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** A key that was pressed, or a text that was pasted. */
export interface TerminalKey {
  /**
   * Such as `enter`, `up`, `ctrl+a` or `alt+left`. A character is `text`, a whole paste is `paste`,
   * and the end of input is `hangup`. Ctrl+Z never arrives: it suspends the program.
   */
  readonly name: string;
  /** For `text` and `paste`. It has no control characters but tabs and line feeds. */
  readonly text?: string;
  /** What the terminal sent. */
  readonly sequence: string;
}

/** What is on the screen until it is drawn again. */
export interface TerminalFrame {
  /** Each has to fit the width. Where they are more than the window's rows, the last are shown. */
  readonly lines: readonly string[];
  /** Counted from 0, in `lines`. Without it, the cursor is hidden. */
  readonly cursor?: { readonly x: number; readonly y: number };
}

/** One holder's use of the keyboard and the screen. All of it is undone when the turn ends. */
export interface TerminalTurn {
  /**
   * Shows a frame below whatever the process writes meanwhile. `render` is called again after a
   * resize and after Ctrl+Z. Without it, the frame is taken off.
   */
  draw(render?: (size: TerminalSize) => TerminalFrame): void;
  /** Replaces the frame with a text that stays. */
  keep(text: string): void;
  /**
   * Reads the keyboard, and gives `take` the keys that arrive together. Ctrl+C is then a key, and
   * no signal. Without `take`, it stops reading. Stdin has to be a terminal.
   */
  listen(take?: (keys: readonly TerminalKey[]) => void): void;
}

/** How the terminal is held. */
export interface HoldOptions {
  /** Where the turn draws. `stderr` by default. */
  readonly stream?: 'stdout' | 'stderr';
  /** Steps aside for a later holder and comes back after it, as a view does for its own question. */
  readonly yields?: boolean;
  /** Ends the wait for the turn. */
  readonly signal?: AbortSignal;
}

/** Lines that move by themselves and read no keys, such as a spinner or a list of tasks. */
export interface LiveLines {
  /** The milliseconds after which they look different. */
  readonly interval: number;
  /** Gives lines that fit `columns`. Those beyond `rows` are counted, and not shown. */
  render(room: TerminalSize): readonly string[];
}

/** The one owner of the process's keyboard and screen. */
export interface Terminal {
  /**
   * Gives both to `work`, once earlier holders are done. Live lines are hidden meanwhile. Work that
   * leaves its turn unused has a plain terminal, as a child process such as a pager needs it.
   */
  hold<T>(work: (turn: TerminalTurn) => Promise<T>, options?: HoldOptions): Promise<T>;
  /**
   * Keeps lines on stderr, which has to be a terminal, below all other output and earlier lines.
   * Call `changed` as often as you like: drawing is limited, and needs no turn of the event loop.
   */
  show(lines: LiveLines): { changed(): void; remove(): void };
  /** A clock in milliseconds that stands still while the terminal is held. */
  now(): number;
}
