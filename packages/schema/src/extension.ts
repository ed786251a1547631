import type { Extension, SchemaAdapter } from '@polyverb/contracts';
import { decode } from './decoding/decode.ts';
import { inspect } from './libraries/inspect.ts';
import { describe } from './model/describe.ts';

const schemas: SchemaAdapter = {
  describe,
  decode,
  async outputSchema(schema) {
    const { spec } = await inspect(schema, 'output');
    const { toJsonSchema } = await import('./publishing/json-schema.ts');
    return toJsonSchema(spec ?? { type: 'unknown' }, 'output');
  },
};

/** Lets commands declare their arguments with any Standard Schema. */
export function withSchemas(): Extension {
  return (builder) => builder.feature({ id: 'schemas', services: { schemas } });
}
