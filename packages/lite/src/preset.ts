import { completion, type Shell, withCompletion } from '@polyverb/complete';
import type { HelpOptions, Preset } from '@polyverb/core';
import { help, withHelp } from '@polyverb/help';
import { withNode } from '@polyverb/node';
import { withOutput } from '@polyverb/output';
import { withParser } from '@polyverb/parser';
import { withPrompts } from '@polyverb/prompts';
import { withSchemas } from '@polyverb/schema';

/** The features of a command line that `builtins` can drop. */
export type CommandLineBuiltin = 'help' | 'version' | 'completion' | 'prompts';

/** The methods of `commandLine`, as a program has them. */
export interface CommandLineMethods {
  /** The help of the command at a path, or of the root. */
  help(path?: string, options?: HelpOptions): Promise<string>;
  /** The script that gives a shell Tab completion. By default, for the user's shell. */
  completion(shell?: Shell): Promise<string>;
}

/** All that a command line needs. `polyverb` starts from it too, and adds its other surfaces. */
export const commandLine: Preset = {
  extensions: [
    withSchemas(),
    withParser(),
    withNode(),
    withOutput(),
    withPrompts(),
    withHelp(),
    withCompletion(),
  ],
  methods: { help, completion },
};
