import type { Builder } from '@polyverb/contracts';
import { shownAs } from '@polyverb/lib-text';
import type { JobsOptions } from '../extension.ts';
import { findSchedules } from '../schedules/find.ts';
import { withQueue } from './with-queue.ts';

/** Defines `jobs schedules`. */
export function schedules(command: Builder, options: JobsOptions): Builder {
  return command.action((_args, ctx) =>
    withQueue(ctx, options, async (queue) => {
      const now = new Date();
      const rows: object[] = [];
      for (const { command, timing, key } of await findSchedules(queue, ctx.out.warn)) {
        const state = await queue.store.schedule(key);
        const next = timing.after(now, new Date(state?.since ?? now));
        const [last = null, job = null] = [state?.fired, state?.job];
        rows.push({
          command: command.path,
          schedule: timing.text,
          last,
          next: next?.toJSON() ?? null,
          job,
        });
      }
      return rows.length > 0 ? rows : shownAs(rows, 'No command has a schedule.');
    }),
  );
}
