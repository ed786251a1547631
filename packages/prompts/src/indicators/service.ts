import {
  type Awaitable,
  type Display,
  type InvocationContext,
  isThenable,
  type ProgressEvent,
  type Runtime,
  type Services,
  type Terminal,
} from '@polyverb/contracts';
import { inCI, paint, printableLine, usesColor } from '@polyverb/lib-text';

const isQuiet = ({ logLevel = 'info' }: Runtime): boolean =>
  logLevel !== 'info' && logLevel !== 'debug';

function animates(runtime: Runtime): boolean {
  if (isQuiet(runtime) || !runtime.error.isTTY) return false;
  return runtime.env.TERM !== 'dumb' && !inCI(runtime) && globalThis.process?.stderr.isTTY === true;
}

/** Writes the line that stays once an indicator has succeeded or failed. */
function conclude({ type, message, indicator }: ProgressEvent, runtime: Runtime): void {
  if ((type !== 'succeed' && type !== 'fail') || !message || isQuiet(runtime)) return;
  // A program that asked for data reads stderr too, for the error.
  const { format = 'text' } = runtime;
  if (format !== 'text' && format !== 'table' && !runtime.error.isTTY) return;
  const [usual, color] = type === 'succeed' ? (['✓', 'green'] as const) : (['✗', 'red'] as const);
  const mark = printableLine(indicator ?? usual);
  const shown = usesColor(runtime, 'error') ? paint(mark, color) : mark;
  runtime.error(`${shown}${mark && ' '}${printableLine(message)}\n`);
}

/** An action that never yields would not see an `import()` arrive, so this one is required. */
function startAnimation(ctx: InvocationContext, terminal: Awaitable<Terminal>): Display {
  try {
    const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    if (!isThenable(terminal)) return load('@polyverb/prompts/animation').animate(ctx, terminal);
  } catch {
    // In a bundle, only the form below can be found.
  }
  return onceLoaded(
    import('./animation.ts').then(async ({ animate }) => animate(ctx, await terminal)),
  );
}

/** Stands in for a display that is on its way, and then tells it what is still running. */
function onceLoaded(loading: Promise<Display>): Display {
  const running = new Map<number, ProgressEvent>();
  let display: Display | undefined;
  const loaded = loading.then(
    (arrived) => {
      display = arrived;
      for (const event of running.values()) arrived.draw({ ...event, type: 'start' });
    },
    // The command's work matters more than its picture.
    () => {},
  );
  return {
    draw(event) {
      if (display) display.draw(event);
      else if (event.type === 'start' || event.type === 'update') running.set(event.id, event);
      else running.delete(event.id);
    },
    close: () => loaded.then(() => display?.close()),
  };
}

/** Draws spinners and bars: moving on a terminal, and as one last line anywhere else. */
export const indicators: Services['indicators'] = {
  open(ctx) {
    const { terminal } = ctx.command.services;
    const moving =
      terminal && animates(ctx.runtime) ? startAnimation(ctx, terminal.open()) : undefined;
    return {
      draw(event) {
        moving?.draw(event);
        if (event.type !== 'update') conclude(event, ctx.runtime);
      },
      close: () => moving?.close(),
    };
  },
};
