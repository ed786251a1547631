import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import type { ActionContext } from '@polyverb/contracts';
import { inCI, usesColor } from '@polyverb/lib-text';
import type { RenderOptions } from 'ink';
import { onTerminal } from './on-terminal.ts';
import { standIn } from './stand-in.ts';

/** Where a view is drawn. */
export interface Stage {
  readonly options: RenderOptions;
  /** What `useStdout()` gives, where that is not the stream that Ink draws on. */
  readonly stdout?: NodeJS.WriteStream;
  /**
   * Called once the view is over. It gives the last frame, unless that is on the terminal. A view
   * is cut short when it asks for keys where none can come.
   */
  close(cutShort: boolean): string | undefined;
}

const forPeople = ({ runtime: { format = 'text' }, surface }: ActionContext): boolean =>
  (surface === 'cli' || surface === 'repl') && (format === 'text' || format === 'table');

function atTerminal(ctx: ActionContext): boolean {
  const { output, env } = ctx.runtime;
  // The REPL's writer may be a wrapper around the process's own.
  const own = ctx.surface === 'repl' || output === ctx.command.services.host?.runtime().output;
  const watched = !inCI(ctx.runtime) && env.TERM !== 'dumb';
  return forPeople(ctx) && own && watched && output.isTTY === true && process.stdout.isTTY;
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
    close() {
      const colored = people && usesColor(runtime, 'output');
      return ctx.redact(colored ? frame : stripVTControlCharacters(frame)).replace(/\n+$/, '');
    },
  };
}

/** Gives `play` the terminal where a person is watching it, or else a place that keeps the last frame. */
export async function onStage<T>(
  ctx: ActionContext,
  play: (stage: Stage) => Promise<T>,
): Promise<T> {
  const terminal = atTerminal(ctx) && (await ctx.command.services.terminal?.open());
  if (!terminal) return play(offstage(ctx));
  const options = { stream: 'stdout', yields: true, signal: ctx.signal } as const;
  return terminal.hold((turn) => play(onTerminal(ctx.runtime, turn)), options);
}
