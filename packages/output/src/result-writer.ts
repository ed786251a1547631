import type { InvocationContext, Writer } from '@polyverb/contracts';
import { stringifyJson, toJson } from '@polyverb/lib-text';
import { textWriter } from './text-writer.ts';

/** Writes a result in one format: whole, or item by item. Each method may return a promise. */
export interface ResultWriter {
  whole(result: unknown): unknown;
  item(item: unknown): unknown;
  /** Follows the last item, also when the stream failed. */
  end(): unknown;
}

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

/** The writer for an invocation's format. */
export async function resultWriter({ runtime }: InvocationContext): Promise<ResultWriter> {
  if (runtime.format === 'json') return jsonWriter(runtime.output);
  if (runtime.format === 'jsonl') return jsonLinesWriter(runtime.output);
  if (runtime.format === 'yaml') return yamlWriter(runtime.output);
  return textWriter(runtime);
}
