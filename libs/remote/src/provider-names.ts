import { type JsonSchema, quote } from '@polyverb/contracts';

/**
 * The names of a tool that a model provider refuses, each as a sentence. One such name fails the
 * whole request. What OpenAI refuses in a tool's name is replaced when that name is made.
 */
export function refusedNames(tool: string, inputSchema: JsonSchema): string[] {
  const fields = Object.keys(Object(inputSchema.properties))
    .filter((name) => !/^[\w.-]{1,64}$/.test(name))
    .map(
      (name) =>
        `Anthropic refuses the field name ${quote(name)} of the tool "${tool}": use at most 64 ASCII letters, digits, "_", "." and "-", and keep the option's name as an alias`,
    );
  if (/^[A-Za-z_]/.test(tool)) return fields;
  return [
    `Gemini refuses the tool name "${tool}": start the command's name with a letter, and keep the old name as an alias`,
    ...fields,
  ];
}
