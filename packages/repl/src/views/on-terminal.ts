import { PassThrough } from 'node:stream';
import type { Runtime, TerminalFrame, TerminalKey, TerminalTurn } from '@polyverb/contracts';
import { usesColor } from '@polyverb/lib-text';
import { InkOutput } from './ink-output.ts';
import type { Stage } from './stages.ts';
import { standIn } from './stand-in.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const COLORS = /\x1b\[(?:[349]\d|10\d)(?:;\d+)*m/g;

/** An input for Ink that gets the turn's keys while a view asks for raw mode. */
function keysOf(turn: TerminalTurn, beforeChange: () => void): NodeJS.ReadableStream {
  const input = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    ref: () => input,
    unref: () => input,
    setRawMode(raw: boolean) {
      beforeChange();
      input.isRaw = raw;
      turn.listen(raw ? take : undefined);
      return input;
    },
  });
  function take(keys: readonly TerminalKey[]): void {
    input.write(keys.map(({ sequence }) => sequence).join(''));
    // In raw mode Ctrl+C is only a key, and Ink would take it for the view's success.
    if (keys.some(({ name }) => name === 'ctrl+c')) process.emit('SIGINT', 'SIGINT');
  }
  return input;
}

/** Ink lays a view out, and the terminal's owner draws it and reads its keys. */
export function onTerminal(runtime: Runtime, turn: TerminalTurn): Stage {
  const { stdin, stdout } = process;
  const colored = usesColor(runtime, 'output');
  const output = new InkOutput();
  let lastSeen: TerminalFrame = { lines: [] };
  let stale = false;

  const draw = (): void => {
    if (!stale) return;
    stale = false;
    const { frame } = output;
    if (frame.lines.length > 0) lastSeen = frame;
    turn.draw(frame.lines.length > 0 ? () => frame : undefined);
  };
  const write = (text: string): void => {
    const staying = output.read(colored ? text : text.replace(COLORS, ''));
    if (staying) turn.keep(staying);
    stale = true;
    queueMicrotask(draw);
  };
  // Told of a terminal, Ink would clear the screen for each frame of a tall view.
  const canvas = standIn(write, stdout);
  const resized = (): unknown => canvas.emit('resize');
  stdout.on('resize', resized);

  return {
    stdout,
    options: {
      stdout: canvas,
      stdin: stdin.isTTY ? keysOf(turn, draw) : stdin,
      interactive: true,
      exitOnCtrlC: false,
      onRender: draw,
    },
    close(cutShort) {
      stdout.off('resize', resized);
      stale = false;
      const { lines } = cutShort ? lastSeen : output.frame;
      turn.listen();
      turn.keep(lines.map((line) => `${line}\n`).join(''));
      return undefined;
    },
  };
}
