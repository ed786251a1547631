import type { JsonSchema, StandardJSONSchemaV1 } from '@polyverb/contracts';
import type { FieldDefinition } from './field-schema.ts';
import { fileSchema } from './file.ts';

/** One side of a `field.*` schema, for tools that read Standard JSON Schema. It suits every draft. */
export function jsonSchemaOf(
  definition: FieldDefinition,
  side: 'input' | 'output',
  options: StandardJSONSchemaV1.Options,
): JsonSchema {
  const {
    type,
    choices,
    item,
    parse,
    meta: { description, examples, deprecated, secret, defaultText } = {},
  } = definition;
  const schema: JsonSchema = {};
  if (item) {
    const standard: Partial<StandardJSONSchemaV1.Props> = item['~standard'];
    const { $schema: _, ...items } = standard.jsonSchema?.[side](options) ?? {};
    Object.assign(schema, { type: 'array', items });
  } else if (type === 'file') {
    Object.assign(schema, fileSchema(definition, side));
  } else if (choices) {
    if (choices.every((choice) => typeof choice === 'string')) schema.type = 'string';
    schema.enum = [...choices];
  } else if (!parse || side === 'input') {
    schema.type = type;
  }
  if (description) schema.description = description;
  if (deprecated) schema.deprecated = true;
  if (secret) return { ...schema, writeOnly: true };
  if (examples) schema.examples = [...examples];
  // The default of a custom field is what `parse` gives, which is not its input.
  const shown = !parse && !definition.computed && defaultText === undefined;
  const preset = shown ? definition.default?.() : undefined;
  const infinite = typeof preset === 'number' && !Number.isFinite(preset);
  if (preset !== undefined && !infinite) schema.default = preset;
  return schema;
}
