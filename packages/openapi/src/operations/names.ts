import { optionName } from '@polyverb/contracts';
import type { Input } from '../catalog.ts';

/** A text with dashes in place of all but its letters, its digits and the underscores between them. */
function plain(text: string): string {
  // Most texts do without Unicode's tables, which take a while to load.
  const other = /^[ -~]*$/.test(text) ? /\W+/g : /[^\p{L}\p{M}\p{N}_]+/gu;
  return text.replace(other, '-').replace(/^[-_]+|[-_]+$/g, '');
}

/** Any text as one word of a command line, which may be empty. */
export function wordOf(text: string): string {
  if (/^[a-z\d]+([-/][a-z\d]+)*$/.test(text)) return text.replaceAll('/', '-');
  return optionName(plain(text)).replace(/[-_]+/g, '-');
}

/** The first of some names that is free, or else the last with a number. */
function firstFree(names: readonly string[], isTaken: (name: string) => boolean): string {
  let name = names.find((one) => !isTaken(one));
  for (let count = 2; name === undefined; count++) {
    if (!isTaken(`${names.at(-1)}-${count}`)) name = `${names.at(-1)}-${count}`;
  }
  return name;
}

/** What an operation's name is made from. */
interface Nameable {
  readonly operationId: string | undefined;
  readonly method: string;
  readonly path: string;
}

/** Takes a name for an operation among those of its group. It does not repeat the group's name. */
export function claimCommandName(
  { operationId = '', method, path }: Nameable,
  group: string,
  taken: Set<string>,
): string {
  const whole =
    wordOf(operationId) || wordOf(`${method.toLowerCase()} ${path.replaceAll('{', 'by-')}`);
  const short = group && whole.startsWith(`${group}-`) ? whole.slice(group.length + 1) : whole;
  const name = firstFree([short, whole], (one) => taken.has(one));
  taken.add(name);
  return name;
}

const PRECEDENCE: readonly Input['in'][] = [
  'path',
  'query',
  'property',
  'header',
  'cookie',
  'body',
];

/** The options that keep their meaning in every command. */
const RESERVED = /^(help|json|all-pages|auth-(token|username|password|api-key|client)(-.*)?)$/;

/** Gives each input a field. One whose option is taken gets its place before its name. */
export function withFields(inputs: readonly Omit<Input, 'field'>[]): Input[] {
  const taken = new Set<string>();
  const isTaken = (field: string): boolean => {
    const option = optionName(field);
    return RESERVED.test(option) || taken.has(option);
  };
  return PRECEDENCE.flatMap((place) => inputs.filter((input) => input.in === place)).map(
    (input) => {
      const name = plain(input.name) || 'value';
      const place = { property: 'body', body: 'request' }[input.in as string] ?? input.in;
      const field = firstFree([name, `${place}-${name}`], isTaken);
      taken.add(optionName(field));
      return { ...input, field };
    },
  );
}
