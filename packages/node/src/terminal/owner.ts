import type {
  HoldOptions,
  LiveLines,
  Terminal,
  TerminalKey,
  TerminalTurn,
} from '@polyverb/contracts';
import { Echo, hasKeyboard } from './echo.ts';
import { Keyboard } from './keyboard.ts';
import { LiveArea } from './live-area.ts';
import { type Picture, Screen } from './screen.ts';
import { type Holder, Turns } from './turns.ts';

const KEY = Symbol.for('polyverb.terminal');

/** The signals that end a process without its `exit` event, unless someone handles them. */
const FATAL = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

const CAN_SUSPEND = process.platform !== 'win32';

const blank: Picture['render'] = () => ({ lines: [] });

/** @internal The owner of this process's terminal. It is kept where every copy of us finds it. */
export function terminalOfProcess(): Terminal {
  const shared = globalThis as { [KEY]?: Terminal };
  shared[KEY] ??= new Owner();
  return shared[KEY];
}

/** Holders and live lines only say what they want. `#update` alone brings the terminal in line. */
class Owner implements Terminal {
  readonly #turns = new Turns();
  readonly #live = new LiveArea(() => this.#update());
  readonly #keyboard = new Keyboard((keys) => this.#deliver(keys));
  readonly #screen = new Screen(() => this.#cursorColumn());
  readonly #echo = new Echo();
  /** Whether the process is about to stop or to end, so that the terminal has to be as it was found. */
  #away = false;
  #exited = false;
  #asking = false;

  async hold<T>(work: (turn: TerminalTurn) => Promise<T>, options: HoldOptions = {}): Promise<T> {
    const { stream = 'stderr', yields = false, signal } = options;
    const holder: Holder = { stream: process[stream], yields };
    try {
      await this.#turns.enter(holder, signal);
      this.#update();
      return await work(this.#turnOf(holder));
    } finally {
      this.#turns.leave(holder);
      this.#update();
      // `stdin.pause()` acts a tick later, and would make whoever listens meanwhile deaf.
      await new Promise(process.nextTick);
    }
  }

  show(lines: LiveLines): ReturnType<Terminal['show']> {
    this.#live.add(lines);
    return { changed: () => this.#live.changed(), remove: () => this.#live.remove(lines) };
  }

  now(): number {
    return this.#turns.now();
  }

  #turnOf(holder: Holder): TerminalTurn {
    return {
      draw: (render) => {
        holder.render = render;
        this.#update();
      },
      keep: (text) => {
        holder.render &&= blank;
        if (this.#exited) return;
        if (holder === this.#turns.current) this.#screen.replace(holder.stream, text);
        else holder.stream.write(text);
        this.#update();
      },
      listen: (take) => {
        holder.take = take;
        this.#update();
      },
    };
  }

  #wanted(): { picture?: Picture; input?: NodeJS.WriteStream } {
    if (this.#away || this.#exited) return {};
    const holder = this.#turns.current;
    const stream = holder?.stream ?? process.stderr;
    const render = holder ? holder.render : this.#live.empty ? undefined : this.#live.render;
    return {
      picture: render && { stream, render, patient: !holder },
      input: holder?.take || this.#asking ? stream : undefined,
    };
  }

  #update(): void {
    const { picture, input } = this.#wanted();
    if (input || !picture) this.#echo.restore();
    this.#screen.unnoticed(() => (input ? this.#keyboard.start(input) : this.#keyboard.stop()));
    // A holder mostly asks for keys right after its first frame, and ends right after its last key.
    if (picture?.patient) this.#hideEcho();
    else if (picture && !input) setImmediate(this.#hideEcho);
    this.#screen.show(picture);

    const inUse = Boolean(picture || input);
    listenWhile(inUse, 'exit', this.#exiting);
    listenWhile(inUse, 'SIGCONT', this.#continued);
    const held = Boolean(input) || picture?.patient === false;
    listenWhile(held && CAN_SUSPEND, 'SIGTSTP', this.#stopped);
    for (const signal of FATAL) listenWhile(Boolean(input), signal, this.#signalled);
  }

  readonly #hideEcho = (): void => {
    const { picture, input } = this.#wanted();
    if (picture && !input) this.#echo.hide();
  };

  #setAway(away: boolean): void {
    this.#away = away;
    this.#update();
  }

  #deliver(keys: readonly TerminalKey[]): void {
    const others = keys.filter(({ name }) => name !== 'ctrl+z');
    if (others.length > 0) this.#turns.current?.take?.(others);
    // The whole foreground group, as the terminal itself would: `npm run` too.
    if (others.length < keys.length && CAN_SUSPEND) this.#suspend(0);
  }

  /** Returns on `fg`. */
  #suspend(target: number): void {
    this.#setAway(true);
    process.kill(target, 'SIGTSTP');
    this.#setAway(false);
  }

  /** Ctrl+Z at a frame that reads no keys. Live lines do without, so that blocking work stops too. */
  readonly #stopped = (): void => this.#suspend(process.pid);

  async #cursorColumn(): Promise<number | undefined> {
    if (!this.#wanted().input && !hasKeyboard()) return undefined;
    this.#asking = true;
    this.#update();
    const column = await this.#screen.unnoticed(() => this.#keyboard.cursorColumn());
    this.#asking = false;
    this.#update();
    return column;
  }

  /** After a stop from outside, the shell has written below the frame and set its own modes. */
  readonly #continued = (): void => {
    this.#screen.forget();
    this.#setAway(true);
    this.#setAway(false);
  };

  /** Stepping away also removes this listener, so the others act as if it had never been there. */
  readonly #signalled = (signal: NodeJS.Signals): void => {
    this.#setAway(true);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    setImmediate(() => this.#setAway(false));
  };

  /** A holder's frame stays, as it may tell what the program was doing. */
  readonly #exiting = (): void => {
    const { stream, render } = this.#turns.current ?? {};
    const lines = stream && render?.({ columns: stream.columns || 80, rows: Infinity }).lines;
    if (stream && lines?.length) this.#screen.replace(stream, `${lines.join('\n').trimEnd()}\n`);
    this.#exited = true;
    this.#update();
  };
}

function listenWhile(
  wanted: boolean,
  event: NodeJS.Signals | 'exit',
  listener: (signal: NodeJS.Signals) => void,
): void {
  const events: NodeJS.EventEmitter = process;
  if (!wanted) events.off(event, listener);
  else if (!events.listeners(event).includes(listener)) events.prependListener(event, listener);
}
