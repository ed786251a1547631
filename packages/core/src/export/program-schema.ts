import type { Command, InputSchemaOptions, JsonSchema } from '@polyverb/contracts';
import { commandSchema, relocate } from '@polyverb/lib-remote';

const $schema = 'https://json-schema.org/draft/2020-12/schema';

/** The user's own subcommands, built and imported. */
export async function subcommandsOf(command: Command, includeHidden = false): Promise<Command[]> {
  const found: Command[] = [];
  for (const { name, builtin, config } of command.children()) {
    if (builtin || (config.hidden && !includeHidden)) continue;
    const child = await command.child(name);
    // A lazy command can also hide itself, which shows only once it is imported.
    if (child && (includeHidden || !child.config.hidden)) found.push(child);
  }
  return found;
}

async function runnable(command: Command, includeHidden?: boolean): Promise<Command[]> {
  const found = command.runnable ? [command] : [];
  for (const child of await subcommandsOf(command, includeHidden)) {
    found.push(...(await runnable(child, includeHidden)));
  }
  return found;
}

/** One command's input, as a document of its own. */
export async function ofCommand(
  command: Command,
  options: InputSchemaOptions,
): Promise<JsonSchema> {
  return { $schema, ...(await commandSchema(command, options)) };
}

/** The input of every command: a `oneOf` in which `command` holds the dotted path. */
export async function ofProgram(root: Command, options: InputSchemaOptions): Promise<JsonSchema> {
  const oneOf: JsonSchema[] = [];
  for (const command of await runnable(root, options.includeHidden)) {
    const own = await commandSchema(command, options);
    // A field that is itself called `command` would collide with the key, so all go under `args`.
    const collides = Object.hasOwn(Object(own.properties), 'command');
    const place = `#/oneOf/${oneOf.length}`;
    const input: JsonSchema = collides
      ? { properties: { args: relocate(own, `${place}/properties/args`) }, required: ['args'] }
      : relocate(own, place);
    const { description } = command.config;
    oneOf.push({
      type: 'object',
      ...(description && { description }),
      ...input,
      properties: {
        command: { const: command.path.replaceAll(' ', '.') },
        ...Object(input.properties),
      },
      required: ['command', ...((input.required ?? []) as string[])],
      additionalProperties: false,
    });
  }
  return { $schema, title: root.name, ...(oneOf.length > 0 ? { oneOf } : { not: {} }) };
}
