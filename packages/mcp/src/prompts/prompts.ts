import type { Prompt } from '@modelcontextprotocol/server';
import type { Command, Field } from '@polyverb/contracts';
import { byToolName, type Exposed } from '@polyverb/lib-remote';
import { presentationOf, publishedFields } from '../presentation.ts';

/** A command as a prompt. */
export interface CommandPrompt {
  readonly command: Command;
  readonly listing: Prompt;
  readonly fields: readonly Field[];
}

function promptFor(name: string, exposed: Exposed): CommandPrompt {
  const { command, inputSchema } = exposed;
  const fields = publishedFields(exposed);
  const required = (inputSchema.required ?? []) as string[];
  const listed = fields.map(({ name, description }) => ({
    name,
    ...(description && { description }),
    required: required.includes(name),
  }));
  return { command, fields, listing: { name, ...presentationOf(command), arguments: listed } };
}

/** The prompts among some commands, by name. */
export function promptsOf(
  commands: readonly Exposed[],
  separator?: string,
): Map<string, CommandPrompt> {
  const prompts = commands.filter(({ command }) => command.config.prompt);
  const named = [...byToolName(prompts, separator)];
  return new Map(named.map(([name, exposed]) => [name, promptFor(name, exposed)]));
}

/** A prompt's arguments, without the boxes that the user left blank in the client's form. */
export function filledIn(given: Readonly<Record<string, string>> = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(given).filter(([, text]) => text !== ''));
}
