import type { Display, InvocationContext } from '@polyverb/contracts';
import { usesColor } from '@polyverb/lib-text';
import { intervalOf, lineOf, type Running } from './line.ts';
import { LOOK, type Look } from './look.ts';
import { type Row, regionOfTerminal } from './region.ts';

/** @internal Keeps one moving line on the terminal for each running indicator of an invocation. */
export function animate(ctx: InvocationContext): Display {
  const region = regionOfTerminal();
  const color = usesColor(ctx.runtime, 'error');
  const shown = new Map<number, { running: Running; row: Row }>();
  return {
    draw(event) {
      const known = shown.get(event.id);
      if (event.type === 'start') {
        const look: Look = (event.kind === 'command' && Reflect.get(ctx, LOOK)) || {};
        const running: Running = { event, look, since: region.now() };
        const row: Row = {
          interval: intervalOf(look),
          render: (columns) => lineOf(running, { now: region.now(), columns, color }),
        };
        shown.set(event.id, { running, row });
        region.add(row);
      } else if (known && event.type === 'update') {
        known.running.event = event;
        region.changed();
      } else if (known) {
        shown.delete(event.id);
        region.remove(known.row);
      }
    },
    close() {
      for (const { row } of shown.values()) region.remove(row);
      shown.clear();
    },
  };
}
