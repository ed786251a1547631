import type { AnyProgram, Command, InputSchemaOptions, JsonSchema } from '@polyverb/contracts';

/**
 * One JSON Schema for all of a program's input: a `oneOf` keyed by `command`, with dotted paths.
 * Given one command, it is that command's flat object.
 */
export async function inputSchema(
  subject: Pick<AnyProgram, 'find'> | Command,
  options: InputSchemaOptions = {},
): Promise<JsonSchema> {
  const { ofCommand, ofProgram } = await import('./program-schema.ts');
  return 'find' in subject
    ? ofProgram(await subject.find(''), options)
    : ofCommand(subject, options);
}
