import { type Auth, toPolyverbError } from '@polyverb/contracts';
import { Directory, type SearchToolName, searchTools } from '@polyverb/lib-discovery';
import { byToolName } from '@polyverb/lib-remote';
import type { Caller } from './caller.ts';
import { reporting } from './reporting.ts';
import { sdkSchema } from './sdk-schema.ts';
import type { Tool } from './types.ts';

type Behaviour = Pick<Tool, 'needsApproval' | 'execute' | 'toModelOutput'>;

function directoryOf({ commands }: Caller): Directory {
  const entries = [...byToolName(commands)].map(([name, exposed]) => {
    const { command, inputSchema, outputSchema: item } = exposed;
    const outputSchema = item && command.streams ? { type: 'array', items: item } : item;
    return { name, command, inputSchema, ...(outputSchema && { outputSchema }) };
  });
  return new Directory(entries, 'ai');
}

/** Four tools that search, describe and call a program's commands. */
export function searchingTools(caller: Caller, auth: Auth | undefined): Record<string, Tool> {
  const directory = directoryOf(caller);
  const refusing = async <Result>(work: () => Result): Promise<Awaited<Result>> => {
    try {
      return await work();
    } catch (error) {
      throw caller.refusal(toPolyverbError(error));
    }
  };
  const answering = (answer: (input: unknown) => unknown): Behaviour => ({
    needsApproval: false,
    execute: (input) => refusing(() => answer(input)),
  });
  const calling = (name: SearchToolName): Behaviour => {
    // Approval and execution read the input in this one way, so nothing slips past the first.
    const resolve = (input: unknown) => refusing(() => directory.resolve(name, input, auth));
    return {
      needsApproval: (input) =>
        resolve(input).then(
          ({ command, args }) => caller.needsApproval(command, args),
          () => false,
        ),
      ...reporting(async (input, signal) => {
        const { command, args } = await resolve(input);
        return caller.call(command, args, signal);
      }),
    };
  };
  const behaviours: Record<SearchToolName, Behaviour> = {
    search_commands: answering((input) => directory.search(input, auth)),
    describe_command: answering((input) => directory.describe(input, auth)),
    call_reading_command: calling('call_reading_command'),
    call_changing_command: calling('call_changing_command'),
  };
  return Object.fromEntries(
    searchTools(caller.root).map(({ name, inputSchema, ...told }) => [
      name,
      { ...told, inputSchema: sdkSchema(inputSchema), ...behaviours[name] },
    ]),
  );
}
