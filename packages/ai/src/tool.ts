import {
  type AnyProgram,
  type Command,
  didYouMean,
  type Empty,
  quote,
  RoutingError,
  ValidationError,
  type WithNeeds,
} from '@polyverb/contracts';
import { type Exposed, toolDescription } from '@polyverb/lib-remote';
import { callerOf } from './caller.ts';
import { reporting } from './reporting.ts';
import { sdkSchema } from './sdk-schema.ts';
import type { ProgramCall, Tool, ToolOptions } from './types.ts';

/** Some model APIs refuse an empty text in an enum, so the root goes by the program's name. */
const nameOf = (command: Command): string => command.path || command.name;

function describe(root: Command, commands: readonly Exposed[]): string {
  const entries = commands.map(({ command, inputSchema }) => {
    const changes = command.config.mutation ? ' (It changes something.)' : '';
    return `## ${nameOf(command)}\n${toolDescription(command)}${changes}\nargs: ${JSON.stringify(inputSchema)}`;
  });
  const summary = root.config.description ?? root.config.title;
  const head = `Runs a command of ${root.name}${summary ? `: ${summary}` : '.'}`;
  return [
    head,
    'Give one of these as "command", and "args" that fit its JSON Schema.',
    ...entries,
  ].join('\n\n');
}

/** Models also send an object as its JSON text. Text that is no JSON is left for the error to show. */
function parsed(args: unknown): unknown {
  try {
    return typeof args === 'string' ? JSON.parse(args || '{}') : args;
  } catch {
    return args;
  }
}

/** One AI SDK tool for a whole program, which takes `{ command, args }`. */
export function tool<Needs = Empty>(
  program: AnyProgram<Needs>,
  ...options: WithNeeds<ToolOptions, NoInfer<Needs>>
): Promise<Tool<ProgramCall>>;
export async function tool(
  program: AnyProgram,
  options: ToolOptions = {},
): Promise<Tool<ProgramCall>> {
  const caller = await callerOf(program, options);
  // Approval and execution look in this one table, so no other spelling can slip past the first.
  const commands = new Map(caller.commands.map(({ command }) => [nameOf(command), command]));
  const names = [...commands.keys()];
  return {
    description: describe(caller.root, caller.commands),
    inputSchema: sdkSchema({
      type: 'object',
      properties: {
        command: { type: 'string', enum: names },
        args: {
          type: 'object',
          description: "The command's arguments",
          additionalProperties: true,
        },
      },
      required: ['command'],
      additionalProperties: false,
    }),
    async needsApproval(input) {
      const command = commands.get(input?.command);
      return command !== undefined && caller.needsApproval(command, parsed(input.args) ?? {});
    },
    ...reporting<ProgramCall>(async (input, signal) => {
      const { command: name, args, ...spare } = input ?? {};
      const command = commands.get(name);
      if (!command) {
        const problem = name == null ? 'command is required' : `unknown command ${quote(name)}`;
        const suggestions = [
          ...didYouMean(String(name), names),
          `The commands are: ${names.join(', ')}.`,
        ];
        throw caller.refusal(new RoutingError(problem, { suggestions }));
      }
      const [stray] = Object.keys(spare);
      if (stray !== undefined) {
        throw caller.refusal(
          new ValidationError(`unknown field ${quote(stray)}: the arguments go inside "args"`),
        );
      }
      return caller.call(command, parsed(args), signal);
    }),
  };
}
