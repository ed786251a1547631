import { definePreset, type ProgramOptions } from '@polyverb/core';
import { type CommandLineBuiltin, commandLine } from '../../lite/src/preset.ts';
import { deferred } from './deferred.ts';
import type { Program } from './types/program.ts';

/** The features that `builtins` can drop. */
type Builtin = CommandLineBuiltin | 'repl' | 'mcp' | 'serve';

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
      ...commandLine.extensions,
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
      ...commandLine.methods,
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
