import type { JsonSchema } from '@polyverb/contracts';
import { relocate } from '@polyverb/lib-remote';

const POINTER = '#/components/schemas/';

const texts = { type: 'array', items: { type: 'string' } };

const FAILURE: JsonSchema = {
  type: 'object',
  properties: {
    ok: { type: 'boolean', const: false },
    error: { type: 'string', description: 'A stable code, such as `validation` or `not_found`.' },
    message: { type: 'string' },
    suggestions: texts,
    issues: {
      type: 'array',
      description: 'One for each bad field.',
      items: {
        type: 'object',
        properties: {
          path: { type: 'array', items: { type: ['string', 'integer'] } },
          message: { type: 'string' },
          kind: { type: 'string', enum: ['invalid', 'missing', 'unknown', 'conflict'] },
          source: { type: 'string' },
          suggestions: texts,
        },
        required: ['path', 'message', 'kind'],
      },
    },
    details: {},
    id: { type: 'string', description: "Finds an unexpected failure in the server's log." },
  },
  required: ['ok', 'error', 'message'],
};

/** A reference to the schema of this name. */
export const reference = (name: string): JsonSchema => ({ $ref: POINTER + name });

/** A name that `taken` does not have yet. It is added. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

/** The named schemas of a document. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = { Failure: FAILURE };
  readonly #names = new Set(['Failure']);

  /**
   * Adds a schema, and gives the name that it got. Its `$defs` become schemas of their own, since
   * client generators take them for properties.
   */
  add(wanted: string, schema: JsonSchema): string {
    const homes: [pointer: string, name: string][] = [];
    const parts = new Map<string, JsonSchema>();
    const lift = ({ $defs, ...own }: JsonSchema, pointer: string, label: string): string => {
      const name = claim(label.replace(/[^\w.-]/g, '_'), this.#names);
      parts.set(name, own);
      homes.unshift([`${pointer}/`, name]);
      for (const [key, inner] of Object.entries<JsonSchema>(Object($defs))) {
        const escaped = key.replaceAll('~', '~0').replaceAll('/', '~1');
        lift(inner, `${pointer}/$defs/${escaped}`, `${name}_${key}`);
      }
      return name;
    };
    // The mark tells references from data that happens to have a key `$ref`.
    const mark = '\0';
    const name = lift(relocate(schema, mark), mark, wanted);
    const move = (key: string, value: unknown): unknown => {
      if (key !== '$ref' || typeof value !== 'string' || !value.startsWith(mark)) return value;
      const [pointer = '', home] = homes.find(([one]) => `${value}/`.startsWith(one)) ?? [];
      return POINTER + home + value.slice(pointer.length - 1);
    };
    for (const [key, part] of parts) this.schemas[key] = JSON.parse(JSON.stringify(part, move));
    return name;
  }
}
