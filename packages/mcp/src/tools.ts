import type { Tool } from '@modelcontextprotocol/server';
import type { Command, JsonSchema } from '@polyverb/contracts';
import {
  byToolName,
  type Exposed,
  refusedNames,
  relocate,
  withConsent,
} from '@polyverb/lib-remote';
import { presentationOf } from './presentation.ts';

/** A command as a tool. */
export interface CommandTool {
  readonly command: Command;
  readonly listing: Tool;
  /** Whether its structured content is `{ result }`, since an output schema must be an object's. */
  readonly wraps: boolean;
}

function describesObjects(schema: JsonSchema): boolean {
  const members = (schema.oneOf ?? schema.anyOf) as JsonSchema[] | undefined;
  return schema.type === 'object' || (members?.every(describesObjects) ?? false);
}

/** JSON Schema has no word for an optional root, so the schema itself is asked. */
async function mayReturnNothing({ returns, streams }: Command): Promise<boolean> {
  try {
    const checked = streams ? undefined : await returns?.['~standard'].validate(undefined);
    return checked !== undefined && !checked.issues && checked.value === undefined;
  } catch {
    return false;
  }
}

async function outputOf({
  command,
  outputSchema: schema,
}: Exposed): Promise<{ schema?: JsonSchema; wraps: boolean }> {
  if (!schema) return { wraps: false };
  const optional = await mayReturnNothing(command);
  if (!command.streams && !optional && describesObjects(schema)) {
    return { schema: { type: 'object', ...relocate(schema, '#') }, wraps: false };
  }
  const result = command.streams
    ? { type: 'array', items: relocate(schema, '#/properties/result/items') }
    : relocate(schema, '#/properties/result');
  // A transform may give `undefined`, and its schema then names no type.
  const certain = !optional && ['type', 'anyOf', 'enum'].some((keyword) => keyword in result);
  return {
    schema: { type: 'object', properties: { result }, ...(certain && { required: ['result'] }) },
    wraps: true,
  };
}

function annotationsOf({ config }: Command): Pick<Tool, 'annotations'> {
  const { mutation, idempotent, openWorld } = config;
  const annotations = {
    ...(mutation !== undefined && { readOnlyHint: !mutation, destructiveHint: mutation }),
    ...(idempotent !== undefined && { idempotentHint: idempotent }),
    ...(openWorld !== undefined && { openWorldHint: openWorld }),
  };
  return Object.keys(annotations).length > 0 ? { annotations } : {};
}

function isTool({ command: { config } }: Exposed): boolean {
  return config.tool ?? (config.resource === undefined && !config.prompt);
}

async function toolFor(name: string, exposed: Exposed): Promise<CommandTool> {
  const { command, inputSchema } = exposed;
  const { schema, wraps } = await outputOf(exposed);
  const listing = {
    name,
    ...presentationOf(command),
    inputSchema: command.config.confirm ? withConsent(inputSchema) : inputSchema,
    ...(schema && { outputSchema: schema }),
    ...annotationsOf(command),
  };
  return { command, listing: listing as Tool, wraps };
}

/** The tools among some commands, by name. */
export async function toolsOf(
  commands: readonly Exposed[],
  separator: string | undefined,
  warn: (message: string) => void,
): Promise<Map<string, CommandTool>> {
  const tools = new Map<string, CommandTool>();
  for (const [name, exposed] of byToolName(commands.filter(isTool), separator)) {
    for (const refusal of refusedNames(name, exposed.inputSchema)) warn(refusal);
    tools.set(name, await toolFor(name, exposed));
  }
  return tools;
}
