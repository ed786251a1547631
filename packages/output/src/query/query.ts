import type { InvocationContext, ResultWriter } from '@polyverb/contracts';
import { toJson } from '@polyverb/lib-text';
import { selectionOf } from './fields.ts';
import { compileJq } from './jq.ts';
import { jqWriter } from './jq-writer.ts';

/** Refuses a query that cannot work before the action runs, and perhaps changes something. */
export async function checkQuery(ctx: InvocationContext): Promise<void> {
  const { fields, jq } = ctx.builtinOptions;
  if (fields !== undefined) await selectionOf(ctx);
  if (jq !== undefined) await compileJq(String(jq), ctx.signal);
}

/** A writer that applies `--fields` and then `--jq`. */
export async function querying(ctx: InvocationContext, plain: ResultWriter): Promise<ResultWriter> {
  const { builtinOptions, command, runtime } = ctx;
  const { fields, jq, help } = builtinOptions;
  const writer = jq === undefined ? plain : await jqWriter(ctx, String(jq));
  if (fields === undefined || help || !command.runnable) return writer;
  const selection = await selectionOf(ctx);
  const { format = 'text' } = runtime;
  const flat = format === 'text' || format === 'table';
  const pick = (value: unknown): unknown =>
    value === undefined ? value : selection.pick(toJson(value), flat);
  return {
    whole(result) {
      const picked = pick(result);
      selection.check();
      return writer.whole(picked);
    },
    item: (item) => writer.item(pick(item)),
    async end(complete) {
      await writer.end(complete);
      if (complete) selection.check();
    },
  };
}
