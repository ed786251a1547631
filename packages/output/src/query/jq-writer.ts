import type { InvocationContext, ResultWriter } from '@polyverb/contracts';
import { printable, stringifyJson } from '@polyverb/lib-text';
import { resultWriter } from '../result-writer.ts';
import { compileJq, jqError } from './jq.ts';

/** Writes one output of jq: a string raw, and anything else as JSON, unless `--format` says otherwise. */
async function outputWriter(ctx: InvocationContext): Promise<(json: string) => Promise<unknown>> {
  const { output } = ctx.runtime;
  const { format } = ctx.builtinOptions;
  const other =
    (format === 'yaml' || format === 'table') && (await resultWriter({ ...ctx.runtime, format }));
  let begun = false;
  return async (json) => {
    if (json.startsWith('"')) {
      const text: string = JSON.parse(json);
      return output(`${output.isTTY ? printable(text) : text}\n`);
    }
    if (!other) {
      const indented = output.isTTY && format !== 'jsonl';
      return output(`${indented ? stringifyJson(JSON.parse(json), 2) : json}\n`);
    }
    if (begun && format === 'yaml') await output('---\n');
    begun = true;
    return other.whole(JSON.parse(json));
  };
}

/** Writes what jq makes of a result, or of each item of a stream. */
export async function jqWriter(ctx: InvocationContext, expression: string): Promise<ResultWriter> {
  const run = await compileJq(expression, ctx.signal);
  const write = await outputWriter(ctx);
  const filter = async (value: unknown): Promise<void> => {
    const result = await run(stringifyJson(value));
    const { stdout, stderr, exitCode } = result;
    // Even an item that prints nothing is written, since that is when signals get their turn.
    if (!stdout) await ctx.runtime.output('');
    for (const json of stdout.split('\n')) if (json) await write(json);
    if (exitCode !== 0) throw jqError(result);
    if (stderr) await ctx.runtime.error(`${printable(stderr)}\n`);
  };
  return { whole: filter, item: filter, end() {} };
}
