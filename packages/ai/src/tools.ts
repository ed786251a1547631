import type { AnyProgram, Typed, WithNeeds } from '@polyverb/contracts';
import { type Discovery, usesSearch } from '@polyverb/lib-discovery';
import { byToolName, refusedNames, toolDescription } from '@polyverb/lib-remote';
import { callerOf } from './caller.ts';
import { reporting } from './reporting.ts';
import { sdkSchema } from './sdk-schema.ts';
import { searchingTools } from './search.ts';
import type { SearchOptions, SearchTools, Tool, ToolOptions, Tools } from './types.ts';

/** Four AI SDK tools that search, describe and call the exposed commands. */
export function tools<T extends Typed>(
  program: T & Pick<AnyProgram, 'find'>,
  ...options: Required<WithNeeds<SearchOptions, T['~scope']['needs']>>
): Promise<SearchTools>;
/** One AI SDK tool for each exposed command that has an action, named like `db_migrate_up`. */
export function tools<T extends Typed>(
  program: T & Pick<AnyProgram, 'find'>,
  ...options: WithNeeds<ToolOptions & { discovery?: 'list' }, T['~scope']['needs']>
): Promise<Tools<T>>;
export async function tools(
  program: Pick<AnyProgram, 'find'>,
  options: ToolOptions & { discovery?: Discovery } = {},
): Promise<unknown> {
  const caller = await callerOf(program as AnyProgram, options);
  if (usesSearch(options.discovery)) return searchingTools(caller, options.auth);
  const made: [string, Tool][] = [];
  for (const [name, { command, inputSchema }] of byToolName(caller.commands)) {
    for (const refusal of refusedNames(name, inputSchema)) caller.warn(refusal);
    const { title } = command.config;
    const tool: Tool = {
      ...(title && { title }),
      description: toolDescription(command),
      inputSchema: sdkSchema(inputSchema),
      needsApproval:
        typeof options.needsApproval === 'function'
          ? (args) => caller.needsApproval(command, args)
          : await caller.needsApproval(command, undefined),
      ...reporting((args, signal) => caller.call(command, args, signal)),
    };
    made.push([name, tool]);
  }
  return Object.fromEntries(made);
}
