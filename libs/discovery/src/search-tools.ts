import type { Command, JsonSchema } from '@polyverb/contracts';

/** The tools that stand in for all of a program's. */
export type SearchToolName =
  'search_commands' | 'describe_command' | 'call_reading_command' | 'call_changing_command';

/** One of those, as a model is told of it. */
export interface SearchTool {
  readonly name: SearchToolName;
  readonly title: string;
  readonly description: string;
  readonly inputSchema: JsonSchema;
}

/** How many commands one search gives. */
export const PAGE = { usual: 10, largest: 50 } as const;

/** The start of a text, on one line. */
export function brief(text: string, longest: number): string {
  const letters = [...text.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim()];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : letters.join('');
}

/** The tool that runs a command. One that does not promise to only read may change something. */
export function toolThatCalls({ config }: Command): SearchToolName {
  return config.mutation === false ? 'call_reading_command' : 'call_changing_command';
}

const object = (properties: JsonSchema, required?: string[]): JsonSchema => ({
  type: 'object',
  properties,
  ...(required && { required }),
  additionalProperties: false,
});

/** The four tools. They hold so little of the program that their size does not grow with it. */
export function searchTools({ name, config }: Command): SearchTool[] {
  const about = brief([name, config.description ?? config.title].filter(Boolean).join(': '), 160);
  const command = { type: 'string', description: 'A name that search_commands gave' };
  const args = {
    type: 'object',
    description: 'Its arguments, which must fit the inputSchema from describe_command',
    additionalProperties: true,
  };
  return [
    {
      name: 'search_commands',
      title: 'Search commands',
      description: `Finds commands, the best match first. Start here. The program is ${about}`,
      inputSchema: object({
        query: { type: 'string', description: 'Words for what you want to do. None lists all' },
        limit: { type: 'integer', minimum: 1, maximum: PAGE.largest, default: PAGE.usual },
        offset: { type: 'integer', minimum: 0, description: 'How many matches to skip' },
      }),
    },
    {
      name: 'describe_command',
      title: 'Describe a command',
      description: "Gives a command's whole description, its schemas, and the tool that calls it.",
      inputSchema: object({ command }, ['command']),
    },
    {
      name: 'call_reading_command',
      title: 'Call a command that only reads',
      description: 'Runs a command that only reads. It refuses any other.',
      inputSchema: object({ command, args }, ['command']),
    },
    {
      name: 'call_changing_command',
      title: 'Call a command that may change something',
      description: 'Runs a command that may change or delete something.',
      inputSchema: object({ command, args }, ['command']),
    },
  ];
}
