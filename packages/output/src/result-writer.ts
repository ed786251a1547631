import type { InvocationContext, ResultWriter, Runtime, Writer } from '@polyverb/contracts';
import { stringifyJson, toJson } from '@polyverb/lib-text';
import { textWriter } from './text-writer.ts';

function jsonWriter(output: Writer): ResultWriter {
  let begun = false;
  return {
    whole: (result) => output(`${stringifyJson(result, 2)}\n`),
    item(item) {
      const text = `${begun ? ',' : '['}\n  ${stringifyJson(item)}`;
      begun = true;
      return output(text);
    },
    end: () => output(begun ? '\n]\n' : '[]\n'),
  };
}

function jsonLinesWriter(output: Writer): ResultWriter {
  const item = (value: unknown): unknown => output(`${stringifyJson(value)}\n`);
  return {
    async whole(result) {
      if (result === undefined) return;
      const data = Array.isArray(result) ? result : toJson(result);
      for (const value of Array.isArray(data) ? data : [data]) await item(value);
    },
    item,
    end() {},
  };
}

async function yamlWriter(output: Writer): Promise<ResultWriter> {
  const { stringify } = await import('yaml');
  // Many readers still follow YAML 1.1, where a bare `no` is false and `12:30` is a number.
  const whole = (value: unknown): unknown =>
    output(stringify(toJson(value), { compat: 'yaml-1.1', lineWidth: 0 }));
  let begun = false;
  return {
    whole,
    item(item) {
      const written = whole([item]);
      begun = true;
      return written;
    },
    end: () => begun || whole([]),
  };
}

/** The writer for a runtime's format. */
export async function resultWriter(runtime: Runtime): Promise<ResultWriter> {
  if (runtime.format === 'json') return jsonWriter(runtime.output);
  if (runtime.format === 'jsonl') return jsonLinesWriter(runtime.output);
  if (runtime.format === 'yaml') return yamlWriter(runtime.output);
  return textWriter(runtime);
}

/** The writer for an invocation: of its format, behind its query if it has one. */
export async function writerFor(ctx: InvocationContext): Promise<ResultWriter> {
  const { query } = ctx.command.services;
  const writer = await resultWriter(ctx.runtime);
  return query?.isGiven(ctx) ? query.wrap(ctx, writer) : writer;
}

/** Writes a whole result, through the pager where one is wanted. */
export async function writeWhole(ctx: InvocationContext, result: unknown): Promise<unknown> {
  const { pager } = ctx.command.services;
  if (!pager?.isWanted(ctx)) return (await writerFor(ctx)).whole(result);
  const { runtime } = ctx;
  let text = '';
  const keep = (part: string): void => {
    text += part;
  };
  const output = Object.assign(keep, { isTTY: true, columns: runtime.output.columns });
  try {
    return await (await writerFor({ ...ctx, runtime: { ...runtime, output } })).whole(result);
  } finally {
    await pager.page(ctx, text);
  }
}
