import { acceptsBoolean, type Choice, type Field, type Shape } from '@polyverb/contracts';

/** Whether a field must be given. One that counts is 0 without, and a boolean is false. */
export function mustBeGiven(field: Field): boolean {
  return field.required && field.type !== 'boolean' && !field.count;
}

/** The values that an enum, or a list of them, can take. */
export function choicesOf(shape: Shape): readonly Choice[] | undefined {
  return shape.choices ?? (shape.type === 'array' ? shape.item?.choices : undefined);
}

/** Whether anything in a shape is secret or hidden, so that a whole value of it may not be shown. */
export function holdsPrivate(shape: Shape & Pick<Field, 'secret' | 'hidden'>): boolean {
  const parts = shape.item ? [shape.item] : (shape.fields ?? shape.members ?? []);
  return Boolean(shape.secret || shape.hidden) || parts.some(holdsPrivate);
}

/** Whether a union has a member for every kind of JSON value, as `z.json()` does. */
function isJson({ members = [] }: Shape): boolean {
  const kinds = ['string', 'number', 'boolean', 'array', 'record'];
  return kinds.every((kind) => members.some(({ type }) => type === kind));
}

function wordFor(shape: Shape): string {
  const { type, item, members = [] } = shape;
  if (isJson(shape)) return 'json';
  switch (type) {
    case 'enum':
      return 'choice';
    case 'bigint':
      return 'integer';
    case 'object':
      return 'json';
    case 'record':
      return 'key=value';
    case 'array':
    case 'stream':
      if (item?.type === 'array' || item?.type === 'record') return 'json';
      return item ? wordFor(item) : 'value';
    case 'union': {
      const valued = members.filter((member) => member.type !== 'boolean');
      const words = valued.flatMap((one) => one.choices?.map(String) ?? wordFor(one));
      return [...new Set(words)].map((word) => word || '""').join('|');
    }
    case 'unknown':
      return 'value';
    default:
      return type;
  }
}

function ownWord(field: Field): string {
  return field.filePath ? wordFor(field).replace('string', 'path') : wordFor(field);
}

/** What stands for an option's value on a command line. A switch has nothing. */
export function placeholderOf(field: Field): string | undefined {
  if (field.type === 'boolean' || field.count) return undefined;
  const onlyBoolean = acceptsBoolean(field) && field.choices?.every((one) => one === !!one);
  return onlyBoolean ? undefined : (field.placeholder?.replace(/^<(.*)>$/, '$1') ?? ownWord(field));
}

/** A type as a caller who sends JSON knows it, such as `string[]`. */
export function typeName(shape: Shape): string {
  const { type, item, members = [] } = shape;
  if (isJson(shape)) return 'json';
  if (type === 'array' || type === 'stream') return item ? `${typeName(item)}[]` : 'array';
  if (type === 'union') return `(${[...new Set(members.map(typeName))].join('|')})`;
  return type;
}
