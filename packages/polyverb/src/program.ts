import { completion, withCompletion } from '@polyverb/complete';
import { definePreset, type ProgramOptions } from '@polyverb/core';
import { help, withHelp } from '@polyverb/help';
import { withNode } from '@polyverb/node';
import { withOutput } from '@polyverb/output';
import { withParser } from '@polyverb/parser';
import { withPrompts } from '@polyverb/prompts';
import { withSchemas } from '@polyverb/schema';
import { deferred } from './deferred.ts';
import type { Program } from './types/program.ts';

/** The features that `builtins` can drop. */
type Builtin = 'help' | 'version' | 'completion' | 'prompts' | 'repl' | 'mcp' | 'serve';

let restPackage: Promise<typeof import('@polyverb/serve')> | undefined;

/** `import()` resolves its specifier anew each time, which is too slow for every request. */
function rest(): NonNullable<typeof restPackage> {
  restPackage ??= import('@polyverb/serve');
  return restPackage;
}

/** Starts a program with every built-in feature. Each loads when it is first used. */
export const createProgram: (name: string, options?: ProgramOptions<Builtin>) => Program =
  definePreset<Program, Builtin>({
    extensions: [
      withSchemas(),
      withParser(),
      withNode(),
      withOutput(),
      withPrompts(),
      withHelp(),
      withCompletion(),
      deferred(
        { name: 'repl', description: 'Start an interactive session', alsoAsOption: true },
        async () => (await import('@polyverb/repl')).replCommand,
      ),
      deferred({ name: 'mcp', description: 'Serve the commands as MCP tools' }, async () =>
        (await import('@polyverb/mcp')).mcpCommand(),
      ),
      deferred({ name: 'serve', description: 'Serve the commands as a REST API' }, async () =>
        (await rest()).serveCommand(),
      ),
    ],
    methods: {
      help,
      completion,
      async *repl(program, options) {
        yield* (await import('@polyverb/repl')).repl(program, options);
      },
      mcp: async (program, options) => (await import('@polyverb/mcp')).mcp(program, options),
      serve: async (program, options) => (await rest()).serve(program, options),
      fetch: async (program, request, options) =>
        (await rest()).handleRequest(program, request, options),
      tools: async (program, options) =>
        (await import('@polyverb/ai')).tools(program as never, options),
      tool: async (program, options) => (await import('@polyverb/ai')).tool(program, options),
    },
  });
