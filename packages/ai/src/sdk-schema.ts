import type { JsonSchema } from '@polyverb/contracts';
import type { Tool } from './types.ts';

/**
 * A JSON Schema in the form that the AI SDK recognises by its marks, so that it need not be imported.
 * It lets all input through: the invocation checks it, with the same errors as on every surface.
 */
export function sdkSchema<Input>(schema: JsonSchema): Tool<Input>['inputSchema'] {
  // The SDK changes the schemas that it is given.
  const copy = (): JsonSchema => structuredClone(schema);
  const marked = {
    [Symbol.for('vercel.ai.schema')]: true,
    [Symbol.for('vercel.ai.validator')]: true,
    get jsonSchema() {
      return copy();
    },
    validate: (value: unknown) => ({ success: true, value: value ?? {} }),
    '~standard': {
      version: 1,
      vendor: 'polyverb',
      validate: (value: unknown) => ({ value: value ?? {} }),
      jsonSchema: { input: copy, output: copy },
    },
  };
  return marked as never;
}
