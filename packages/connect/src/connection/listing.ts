import type { Client, Tool } from '@modelcontextprotocol/client';
import { quote } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import { fieldNames } from '../commands/arguments.ts';

/** What a server says of itself. */
export interface Listing {
  readonly version?: string;
  readonly description?: string;
  readonly tools: readonly Tool[];
}

const isOptionName = (name: string): boolean =>
  name === printableLine(name) && /^[^\s=-][^=]*$/.test(name) && name !== '__proto__';

/** Icons and the like are left out, since a tool is kept in a lockfile. */
function essenceOf(tool: Tool): Tool {
  const { name, title, description, inputSchema, outputSchema, annotations, execution } = tool;
  return { name, title, description, inputSchema, outputSchema, annotations, execution };
}

/** Asks for every page of a server's tools. One that cannot be a command is left out with a warning. */
export async function listingOf(
  client: Client,
  signal?: AbortSignal,
): Promise<Listing & { warnings: string[] }> {
  const listed = client.getServerCapabilities()?.tools
    ? (await client.listTools(undefined, { signal })).tools
    : [];
  const tools = new Map<string, Tool>();
  const warnings: string[] = [];
  for (const tool of listed) {
    const { name, inputSchema } = tool;
    const odd = fieldNames(inputSchema).find((field) => !isOptionName(field));
    if (odd === undefined && !tools.has(name)) {
      tools.set(name, essenceOf(tool));
    } else {
      const reason =
        odd === undefined ? 'another has its name' : `its field ${quote(odd)} cannot be an option`;
      warnings.push(printableLine(`the tool ${quote(name)} is left out: ${reason}`));
    }
  }
  const { name, title = name, description = title, version } = client.getServerVersion() ?? {};
  return {
    version: version && printableLine(version),
    description: description && printableLine(description),
    tools: [...tools.values()],
    warnings,
  };
}
