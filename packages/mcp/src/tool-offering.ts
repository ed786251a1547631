import type { CallToolResult, Tool } from '@modelcontextprotocol/server';
import { type Command, toPolyverbError } from '@polyverb/contracts';
import { Directory, searchTools } from '@polyverb/lib-discovery';
import { serverLog } from '@polyverb/lib-http';
import { callTool } from './call.ts';
import { shownError, unknownName } from './errors.ts';
import { listed, type Offering } from './offering.ts';
import { errorResult, textBlocks } from './results.ts';
import type { CommandTool } from './tools.ts';

type Tools = ReadonlyMap<string, CommandTool>;

const namesOf = (tools: readonly Tool[]): string[] => tools.map(({ name }) => name);

/** One tool for each command. */
export function listedTools(tools: Tools): Offering {
  return {
    commandOf: (method, { name }) =>
      method === 'tools/call' ? tools.get(name as string)?.command : undefined,
    serve({ server, program, options, auth, callerOf, track }) {
      server.setRequestHandler('tools/list', () => ({ tools: listed(tools.values(), auth) }));
      server.setRequestHandler('tools/call', ({ params: { name, arguments: input } }, request) => {
        const tool = tools.get(name);
        if (!tool) throw unknownName('tool', name, namesOf(listed(tools.values(), auth)));
        return track(callTool(program, { tool, input, ...callerOf(request) }, options));
      });
    },
  };
}

function dataResult(data: object): CallToolResult {
  return { content: textBlocks(JSON.stringify(data)), structuredContent: { ...data } };
}

/** Four tools that search, describe and call the commands. */
export function searchedTools(root: Command, tools: Tools): Offering {
  const entries = [...tools.values()].map((tool) => {
    const { name, inputSchema, outputSchema, annotations } = tool.listing;
    const details = { ...(outputSchema && { outputSchema }), ...(annotations && { annotations }) };
    return { name, command: tool.command, inputSchema, ...details };
  });
  const directory = new Directory(entries, 'mcp');
  const four = searchTools(root).map((tool) => {
    const changes = tool.name === 'call_changing_command';
    return { ...tool, annotations: { readOnlyHint: !changes, destructiveHint: changes } };
  });
  const listings = four as Tool[];
  return {
    commandOf: (method, { name, arguments: input }) =>
      method === 'tools/call' &&
      (name === 'call_reading_command' || name === 'call_changing_command')
        ? directory.named(input)
        : undefined,
    serve({ server, program, options, auth, callerOf, track }) {
      server.setRequestHandler('tools/list', () => ({ tools: listings }));
      server.setRequestHandler('tools/call', async ({ params }, request) => {
        const { name } = four.find((one) => one.name === params.name) ?? {};
        if (!name) throw unknownName('tool', params.name, namesOf(listings));
        const given = params.arguments;
        try {
          if (name === 'search_commands') return dataResult(await directory.search(given, auth));
          if (name === 'describe_command') return dataResult(directory.describe(given, auth));
          const found = directory.resolve(name, given, auth);
          const call = { tool: tools.get(found.name) as CommandTool, input: found.args };
          return track(callTool(program, { ...call, ...callerOf(request) }, options));
        } catch (error) {
          return errorResult(shownError(toPolyverbError(error), serverLog(options)));
        }
      });
    },
  };
}
