import { definitionError, type JsonSchema, quote, type Shape } from '@polyverb/contracts';
import { sizeText } from '@polyverb/lib-text';

/** What a file has to meet. */
export type FileLimits = Pick<Shape, 'maxBytes' | 'types'>;

/** The limits that an author gave. It throws for one that would let every file pass, or none. */
export function checkedLimits({ maxBytes, types }: FileLimits = {}): FileLimits {
  if (maxBytes !== undefined && !(Number.isSafeInteger(maxBytes) && maxBytes > 0)) {
    throw definitionError(`maxBytes must be a whole number above 0 (got ${quote(maxBytes)})`);
  }
  const listed = Array.isArray(types) && types.length > 0;
  if (types !== undefined && !(listed && types.every((type) => /^\.\w|.\/./.test(type)))) {
    throw definitionError('types must be a list such as ["text/csv", "image/*", ".pdf"]');
  }
  return { maxBytes, types };
}

/** The shapes inside a shape that take a file. */
export function filesIn(shape: Shape): Shape[] {
  if (shape.type === 'file') return [shape];
  return (shape.item ? [shape.item] : (shape.fields ?? shape.members ?? [])).flatMap(filesIn);
}

/** A media type without its parameters. */
export const essenceOf = (type: string): string => type.replace(/;.*/s, '').trim().toLowerCase();

function isOfType({ name, type }: File, wanted: string): boolean {
  if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
  if (wanted.endsWith('/*')) return wanted === '*/*' || type.startsWith(wanted.slice(0, -1));
  return essenceOf(type) === essenceOf(wanted);
}

const sizeDemand = (maxBytes: number): string => `must be at most ${sizeText(maxBytes)}`;
const typeDemand = (types: readonly string[]): string =>
  `must be of the type ${types.join(' or ')}`;

/** What is wrong with a file, if anything. */
export function fileProblem(file: File, { maxBytes, types }: FileLimits): string | undefined {
  if (maxBytes !== undefined && file.size > maxBytes) return sizeDemand(maxBytes);
  if (!types || types.some((wanted) => isOfType(file, wanted.toLowerCase()))) return undefined;
  return typeDemand(types);
}

/** A file as JSON Schema. On its way in, its base64 alone will do. */
export function fileSchema({ maxBytes, types }: FileLimits, side: 'input' | 'output'): JsonSchema {
  const base64 = { type: 'string', contentEncoding: 'base64' };
  const whole = {
    type: 'object',
    properties: { name: { type: 'string' }, type: { type: 'string' }, base64 },
    required: side === 'input' ? ['base64'] : ['name', 'type', 'base64'],
    additionalProperties: false,
  };
  if (side === 'output') return whole;
  const demands = [maxBytes !== undefined && sizeDemand(maxBytes), types && typeDemand(types)];
  const description = ['a file, as its content in base64', ...demands].filter(Boolean).join('; ');
  return { anyOf: [whole, { ...base64 }], description };
}
