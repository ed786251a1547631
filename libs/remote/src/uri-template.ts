import { definitionError, quote } from '@polyverb/contracts';

/** A variable in a path, and the text that follows it. */
interface Slot {
  readonly name: string;
  /** Whether it is `{+name}`, which may hold slashes. */
  readonly wide: boolean;
  readonly after: string;
}

/** The part of RFC 6570 whose URIs can be read back in only one way. */
export interface UriTemplate {
  readonly start: string;
  readonly slots: readonly Slot[];
  /** The names in a closing `{?a,b}`. */
  readonly query: readonly string[];
  readonly variables: readonly string[];
}

const QUERY = /\{\?([\w,]+)\}$/;

/** Reads a URI with `{name}`, a last `{+name}` and a closing `{?a,b}`. Any other form is an error. */
export function parseUriTemplate(text: string): UriTemplate {
  const refuse = (reason: string): never => {
    throw definitionError(`the resource ${quote(text)} ${reason}`);
  };
  if (typeof text !== 'string' || !/^[a-z][a-z\d+.-]*:[!-~]+$/i.test(text)) {
    refuse('must be a URI such as "tasks://task/{id}", with spaces and accents percent-encoded');
  }
  const query = QUERY.exec(text)?.[1]?.split(',') ?? [];
  const [start = '', ...rest] = text.replace(QUERY, '').split(/\{(\+?\w+)\}/);
  const slots: Slot[] = [];
  for (let place = 0; place < rest.length; place += 2) {
    const [name = '', after = ''] = rest.slice(place);
    slots.push({ name: name.replace('+', ''), wide: name.startsWith('+'), after });
  }
  const fixed = start + slots.map(({ after }) => after).join('');
  const variables = [...slots.map(({ name }) => name), ...query];
  if (/[{}]/.test(fixed))
    refuse(
      'can have only {name}, {+name} and a closing {?name,name}, with names of letters, digits and _',
    );
  if (query.length > 0 && /[?#]/.test(fixed)) refuse('cannot have ? or # before {?…}');
  for (const { name, wide, after } of slots.slice(0, -1)) {
    if (wide) refuse(`can have {+${name}} only as the last variable of its path`);
    if (!after) refuse(`needs some text between {${name}} and the next variable`);
  }
  if (new Set(variables).size < variables.length) refuse('has a variable twice');
  return { start, slots, query, variables };
}

/** The variables of a URI as name and value, both still percent-encoded, if it fits the template. */
export function matchUri(
  { start, slots, query }: UriTemplate,
  uri: string,
): [name: string, value: string][] | undefined {
  const mark = query.length > 0 ? uri.indexOf('?') : -1;
  const path = mark < 0 ? uri : uri.slice(0, mark);
  if (!path.startsWith(start)) return undefined;
  const pairs: [string, string][] = [];
  let rest = path.slice(start.length);
  // A regular expression would backtrack, for as long as a caller's URI makes it.
  for (const slot of slots) {
    const { name, wide, after } = slot;
    const end = slot === slots.at(-1) ? rest.length - after.length : rest.indexOf(after, 1);
    const value = rest.slice(0, end);
    if (end < 1 || !rest.startsWith(after, end) || (!wide && /[/?#]/.test(value))) return undefined;
    pairs.push([name, value]);
    rest = rest.slice(end + after.length);
  }
  if (rest !== '') return undefined;
  for (const pair of mark < 0 ? [] : uri.slice(mark + 1).split('&')) {
    const [name = '', ...value] = pair.split('=');
    if (query.includes(name)) pairs.push([name, value.join('=')]);
    else if (pair !== '') return undefined;
  }
  return pairs;
}
