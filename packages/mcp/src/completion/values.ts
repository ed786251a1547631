import type { CompleteRequest, CompleteResult } from '@modelcontextprotocol/server';
import type { Command, Field, Shape } from '@polyverb/contracts';

/** The most values that the protocol lets one answer have. */
const MOST = 100;

/** A prompt or a template, with the fields that a client can give it. */
export interface Completable {
  readonly command: Command;
  readonly fields: readonly Field[];
}

function choicesOf({ type, choices, item, members }: Shape): string[] {
  if (type === 'boolean') return ['true', 'false'];
  if (type === 'array' && item) return choicesOf(item);
  return choices?.map(String) ?? members?.flatMap(choicesOf) ?? [];
}

/** The other arguments so far, typed as on a command line. Those that cannot be read are left out. */
function valuesOf({ command, fields }: Completable, given: object = {}): Record<string, unknown> {
  const entries = Object.entries(given).flatMap(([name, text]) => {
    const field = fields.find((one) => one.name === name);
    const read = field && text !== '' && command.service('schemas').decode(field, text, 'text');
    return read && !read.problems ? [[name, read.value]] : [];
  });
  return Object.fromEntries(entries);
}

async function candidatesOf(
  target: Completable,
  { argument, context }: CompleteRequest['params'],
): Promise<string[]> {
  const field = target.fields.find(({ name }) => name === argument.name);
  // `file` and `directory` would show a client the server's own disk.
  if (!field || typeof field.complete === 'string') return [];
  const { complete = choicesOf(field) } = field;
  const candidates =
    typeof complete === 'function'
      ? await complete(argument.value, valuesOf(target, context?.arguments))
      : complete;
  return candidates.map((one) => String(typeof one === 'object' ? one.value : one));
}

/** The values of a field that start with what was typed, in any case. */
export async function completionOf(
  target: Completable,
  params: CompleteRequest['params'],
): Promise<CompleteResult> {
  const typed = params.argument.value.toLowerCase();
  const candidates = await candidatesOf(target, params);
  const values = [...new Set(candidates)].filter((one) => one.toLowerCase().startsWith(typed));
  const total = values.length;
  return { completion: { values: values.slice(0, MOST), total, hasMore: total > MOST } };
}
