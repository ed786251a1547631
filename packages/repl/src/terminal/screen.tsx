import { type Instance, render } from 'ink';
import { addedRows, up } from '../rewrap.ts';
import { standIn } from '../stand-in.ts';
import { type Frame, frameOf, type Scene } from './frame.ts';
import { InputLine } from './input-line.tsx';
import type { Keyboard } from './keyboard.ts';

/** Keeps an input line on the terminal through Ink, and takes it off without a trace. */
export class Screen {
  readonly #keyboard: Keyboard;
  #mounted: { instance: Instance; frame: Frame; mute(): void } | undefined;

  constructor(keyboard: Keyboard) {
    this.#keyboard = keyboard;
  }

  draw(scene: Scene): void {
    const { stdout } = process;
    const frame = frameOf(scene, stdout.columns || 80, stdout.rows || 24);
    const line = <InputLine frame={frame} style={scene.style} onUnmount={this.#onUnmount} />;
    if (this.#mounted) {
      this.#mounted.frame = frame;
      this.#mounted.instance.rerender(line);
      return;
    }
    let muted = false;
    // It reports no resize: Ink would count the rows to erase as if none had been rewrapped.
    const output = standIn((text) => muted || stdout.write(text), stdout);
    const instance = render(line, { stdout: output, interactive: true, maxFps: 120 });
    const mute = (): void => {
      muted = true;
    };
    this.#mounted = { instance, frame, mute };
  }

  /** Takes the line off, and leaves a text where it began. */
  erase(text = '', extraRows = 0): void {
    const mounted = this.#mounted;
    this.#mounted = undefined;
    // One write, so that the line does not blink as it turns into plain text.
    process.stdout.cork();
    mounted?.instance.clear();
    mounted?.mute();
    mounted?.instance.unmount();
    process.stdout.write(`${up(extraRows)}\r\x1b[J${text}\x1b[?25h`);
    process.stdout.uncork();
  }

  /** Takes the line off after a resize, which may have spread it over more rows. */
  async eraseRewrapped(): Promise<void> {
    const columns = process.stdout.columns || 80;
    const { rows = [], cursor = { x: 0, y: 0 } } = this.#mounted?.frame ?? {};
    let extra = addedRows(rows.slice(0, cursor.y), columns);
    // Some terminals rewrap the cursor's own row, and some cut it. The cursor's column tells which.
    if (cursor.x >= columns) {
      const column = await this.#keyboard.cursorColumn();
      if (column !== undefined && column < columns - 1) extra += Math.floor(cursor.x / columns);
    }
    this.erase('', extra);
  }

  readonly #onUnmount = (): void => {
    if (this.#mounted) this.#keyboard.release();
  };
}
