import type { Icon } from '@modelcontextprotocol/server';
import type { Command, Field, JsonSchema } from '@polyverb/contracts';
import { type Exposed, toolDescription } from '@polyverb/lib-remote';

/** A command's icons, to spread into its listing. */
export function iconsOf({ config: { icons } }: Command): { icons?: Icon[] } {
  return icons?.length ? { icons: icons as Icon[] } : {};
}

/** What a client shows of a tool, a prompt or a resource. */
export function presentationOf(command: Command): {
  title: string;
  description: string;
  icons?: Icon[];
} {
  const { title = command.path || command.name } = command.config;
  return { title, description: toolDescription(command), ...iconsOf(command) };
}

/** The fields that a client is told of, which are neither hidden nor secret. */
export function publishedFields({ command, inputSchema }: Exposed): Field[] {
  const properties: JsonSchema = Object(inputSchema.properties);
  return command.fields.filter(({ name }) => Object.hasOwn(properties, name));
}
