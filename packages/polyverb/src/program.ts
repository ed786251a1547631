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
type Builtin = 'help' | 'version' | 'completion' | 'prompts' | 'repl' | 'mcp';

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
      deferred(
        { name: 'mcp', description: 'Serve the commands as MCP tools' },
        async () => (await import('@polyverb/mcp')).mcpCommand,
      ),
    ],
    methods: {
      help,
      completion,
      async *repl(program, options) {
        yield* (await import('@polyverb/repl')).repl(program, options);
      },
      mcp: async (program, options) => (await import('@polyverb/mcp')).mcp(program, options),
      tools: async (program, options) =>
        (await import('@polyverb/ai')).tools(program as never, options),
      tool: async (program, options) => (await import('@polyverb/ai')).tool(program, options),
    },
  });
