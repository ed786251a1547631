import type { ServerCapabilities, ServerOptions } from '@modelcontextprotocol/server';
import { type Command, definitionError, quote } from '@polyverb/contracts';
import { usesSearch } from '@polyverb/lib-discovery';
import { jobObstacle, type ServerJobs, serverLog, warnOfDirect } from '@polyverb/lib-http';
import { type Exposed, exposedCommands, publishingMistakes } from '@polyverb/lib-remote';
import { printable } from '@polyverb/lib-text';
import { completionOffering } from './completion/offering.ts';
import type { Offering } from './offering.ts';
import type { McpHandlerOptions } from './options.ts';
import { promptOffering } from './prompts/offering.ts';
import { promptsOf } from './prompts/prompts.ts';
import { resourceOffering } from './resources/offering.ts';
import { resourcesOf } from './resources/resources.ts';
import { TASKS } from './tasks/task.ts';
import { listedTools, searchedTools } from './tool-offering.ts';
import { type CommandTool, toolsOf } from './tools.ts';

/** All that a program offers over MCP. */
export interface Catalogue {
  readonly offerings: readonly Offering[];
  readonly hasTasks: boolean;
  readonly capabilities: ServerCapabilities;
  readonly cacheHints: ServerOptions['cacheHints'];
}

const LISTS = ['tools/list', 'prompts/list', 'resources/list', 'resources/templates/list'];

/** A cache that callers share may keep a list only where the server does not ask who they are. */
function cacheHintsOf(root: Command, options: McpHandlerOptions): Catalogue['cacheHints'] {
  const { listTtl = 60_000, token, onRequest, context } = options;
  if (!Number.isSafeInteger(listTtl) || listTtl < 0) {
    throw definitionError(`listTtl must be a whole number of milliseconds (got ${quote(listTtl)})`);
  }
  const guarded = root.services.auth || token || onRequest || typeof context === 'function';
  const hint = { ttlMs: listTtl, cacheScope: guarded ? 'private' : 'public' };
  return Object.fromEntries(LISTS.map((method) => [method, hint]));
}

/** The methods of tasks, if a tool runs in the background. */
async function tasksOf(
  root: Command,
  tools: readonly CommandTool[],
  options: McpHandlerOptions,
  jobs: ServerJobs,
): Promise<Offering | undefined> {
  const first = tools.find(({ command }) => command.config.background);
  if (!first) return undefined;
  const obstacle = jobObstacle(root, options);
  if (!obstacle) return (await import('./tasks/offering.ts')).taskOffering(jobs, tools);
  warnOfDirect(first.command, obstacle, options);
  return undefined;
}

/** Sorts a program's commands into tools, prompts and resources. */
export async function catalogueOf(
  root: Command,
  options: McpHandlerOptions,
  jobs: ServerJobs,
): Promise<Catalogue> {
  const { separator, discovery } = options;
  const log = serverLog(options);
  const warn = (message: string): unknown => log(`warning: ${printable(message)}\n`);
  const isSound = ({ command }: Exposed): boolean => {
    const [mistake] = publishingMistakes(command);
    if (mistake) warn(`"${command.fullName}" is left out: ${mistake}`);
    return !mistake;
  };
  const commands = (await exposedCommands(root, 'mcp', warn)).filter(isSound);
  const searches = usesSearch(discovery);
  // With search, no command's name reaches a provider as that of a tool.
  const tools = await toolsOf(commands, separator, searches ? () => {} : warn);
  const prompts = promptsOf(commands, separator);
  const resources = resourcesOf(commands, separator);
  const byCapability = {
    tools: searches ? searchedTools(root, tools) : listedTools(tools),
    ...(prompts.size > 0 && { prompts: promptOffering(prompts) }),
    ...(resources.length > 0 && { resources: resourceOffering(resources) }),
    ...(prompts.size + resources.length > 0 && {
      completions: completionOffering(prompts, resources),
    }),
  };
  const tasks = await tasksOf(root, [...tools.values()], options, jobs);
  return {
    offerings: [...Object.values(byCapability), ...(tasks ? [tasks] : [])],
    hasTasks: tasks !== undefined,
    capabilities: {
      ...Object.fromEntries(Object.keys(byCapability).map((name) => [name, {}])),
      ...(tasks && { extensions: { [TASKS]: {} } }),
    },
    cacheHints: cacheHintsOf(root, options),
  };
}
