import type { ActionContext, Builder } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { shownAs } from '@polyverb/lib-text';
import type { JobsOptions } from '../extension.ts';
import { momentOf } from '../time.ts';
import { needsWorker } from '../worker/attend.ts';
import { reservation, revive } from './own-process.ts';
import { refusal } from './refusal.ts';
import { withQueue } from './with-queue.ts';

function readMoment(text: string): Date {
  const moment = momentOf(text);
  if (moment) return moment;
  throw new Error('must be a time such as 10m, 17:30, 2030-01-31 or 2030-01-31T17:30Z');
}

/** Defines `jobs start`. */
export function start(command: Builder, options: JobsOptions): Builder {
  const fields = {
    command: field.array(field.string()).describe('The command, with its arguments and options'),
    at: field.custom(readMoment).optional().meta({
      description: 'When to run it: 10m, 17:30 or 2030-01-31T17:30Z',
      placeholder: 'TIME',
    }),
    key: field.string().optional().describe('The same key gives the same job'),
  };
  return command
    .arguments(fields, { positional: ['...command'], passthrough: true })
    .action(({ command: line, at, key }, ctx) =>
      withQueue(ctx, options, async (queue) => {
        const { surface, origin, auth, context, signal, runtime } = ctx;
        const reserved = await reservation(ctx, queue);
        const call = { surface, origin, auth, context, signal, runtime, at, key, reserved };
        let { format } = runtime;
        const onChecked = (checked: ActionContext): void => {
          format = checked.runtime.format;
        };
        const { outcome, job } = await queue.submit({ line }, { ...call, onChecked });
        if (!job && !outcome.ok) throw refusal(outcome.error, outcome.command);
        // Such as the answer to `--help`.
        if (!job) return outcome.ok && outcome.result;
        if (needsWorker(job)) await revive(ctx, queue, job.id);
        // A --json at the end of the line was read as the started command's own.
        if (format === 'json' && !runtime.format) return ctx.out.json(job);
        return shownAs(job, job.id);
      }),
    );
}
