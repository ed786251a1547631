import type { JsonSchema } from '@polyverb/contracts';

const YES = {
  type: 'boolean',
  description: 'Leave it out at first. Give true only once the user has agreed to the question.',
};

/** The input of a command that has `confirm`, with the `yes` that an MCP client agrees by. */
export function withConsent(input: JsonSchema): JsonSchema {
  const properties: JsonSchema = Object(input.properties);
  return { ...input, properties: { ...properties, yes: properties.yes ?? YES } };
}
