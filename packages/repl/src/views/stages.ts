import { PassThrough } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { ActionContext } from '@polyverb/contracts';
import { inCI, usesColor } from '@polyverb/lib-text';
import type { RenderOptions } from 'ink';
import { addedRows, up } from '../rewrap.ts';
import { standIn } from '../stand-in.ts';

/** Where a view is drawn. */
export interface Stage {
  readonly options: RenderOptions;
  /** Called once the view is over. It gives the last frame, unless that is on the terminal. */
  close(): Promise<string | undefined>;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes are what it looks for
const COLORS = /\x1b\[(?:[349]\d|10\d)(?:;\d+)*m/g;

const forPeople = ({ runtime: { format = 'text' }, surface }: ActionContext): boolean =>
  (surface === 'cli' || surface === 'repl') && (format === 'text' || format === 'table');

function atTerminal(ctx: ActionContext): boolean {
  const { output, env } = ctx.runtime;
  // The REPL's writer may be a wrapper around the process's own.
  const own = ctx.surface === 'repl' || output === ctx.command.services.host?.runtime().output;
  const watched = !inCI(ctx.runtime) && env.TERM !== 'dumb';
  return forPeople(ctx) && own && watched && output.isTTY === true && process.stdout.isTTY;
}

function terminal({ runtime }: ActionContext): Stage {
  const { stdin, stdout } = process;
  const colored = usesColor(runtime, 'output');
  let frame = '';
  const stream = standIn((text) => {
    // Whatever Ink writes above a frame, the frame follows it.
    if (text.includes('\n')) frame = text;
    stdout.write(colored ? text : text.replace(COLORS, ''));
  }, stdout);
  const resized = (): void => {
    const added = addedRows(frame.split('\n'), stdout.columns);
    if (added > 0) stdout.write(`${up(added)}\x1b[J`);
    stream.emit('resize');
  };
  // In raw mode Ctrl+C is only a key, and Ink would take it for the view's success.
  const typed = (chunk: unknown): unknown =>
    String(chunk).includes('\x03') && process.emit('SIGINT', 'SIGINT');
  stdout.on('resize', resized);
  // Unlike `on`, this does not start the reading, which is the view's to ask for.
  stdin.prependListener('data', typed);
  return {
    options: { stdout: stream, interactive: true, exitOnCtrlC: false },
    async close() {
      stdout.off('resize', resized);
      stdin.off('data', typed);
      // Ink leaves stdin reading and unreferenced, which would starve the next prompt or child.
      await turn();
      if (stdin.isTTY) stdin.pause().ref();
      return undefined;
    },
  };
}

function offstage(ctx: ActionContext): Stage {
  const { runtime } = ctx;
  const people = forPeople(ctx);
  let written = '';
  let newest = '';
  let frame = '';
  const stdout = standIn(
    (text) => {
      written = text;
    },
    { columns: people ? runtime.output.columns : undefined },
  );
  // In debug mode Ink writes each frame whole, with what `<Static>` has shown, and then reports it.
  // The very last is drawn while it unmounts, and adds nothing but `<Static>` items a second time.
  const onRender = (): void => {
    frame = newest || frame;
    newest = written;
  };
  const stderr = standIn(runtime.error, {});
  return {
    options: {
      stdout,
      stderr,
      stdin: new PassThrough(),
      debug: true,
      interactive: false,
      onRender,
    },
    async close() {
      const colored = people && usesColor(runtime, 'output');
      return ctx.redact(colored ? frame : stripVTControlCharacters(frame)).replace(/\n+$/, '');
    },
  };
}

/** The terminal where a person is watching it, and otherwise a place that keeps the last frame. */
export function stageFor(ctx: ActionContext): Stage {
  return atTerminal(ctx) ? terminal(ctx) : offstage(ctx);
}
