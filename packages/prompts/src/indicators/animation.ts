import type { Display, InvocationContext, Terminal } from '@polyverb/contracts';
import { usesColor } from '@polyverb/lib-text';
import { intervalOf, lineOf, type Running } from './line.ts';
import { LOOK, type Look } from './look.ts';

/** @internal Keeps one moving line on the terminal for each running indicator of an invocation. */
export function animate(ctx: InvocationContext, terminal: Terminal): Display {
  const color = usesColor(ctx.runtime, 'error');
  const shown = new Map<number, { running: Running; line: ReturnType<Terminal['show']> }>();
  return {
    draw(event) {
      const known = shown.get(event.id);
      if (event.type === 'start') {
        const look: Look = (event.kind === 'command' && Reflect.get(ctx, LOOK)) || {};
        const running: Running = { event, look, since: terminal.now() };
        const line = terminal.show({
          interval: intervalOf(look),
          render: ({ columns }) => [lineOf(running, { now: terminal.now(), columns, color })],
        });
        shown.set(event.id, { running, line });
      } else if (known && event.type === 'update') {
        known.running.event = event;
        known.line.changed();
      } else if (known) {
        shown.delete(event.id);
        known.line.remove();
      }
    },
    close() {
      for (const { line } of shown.values()) line.remove();
      shown.clear();
    },
  };
}
