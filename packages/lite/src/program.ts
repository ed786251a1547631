import {
  type BareScope,
  type Program as CoreProgram,
  definePreset,
  type Empty,
  type Kind,
  type Own,
  type ProgramOptions,
  type Scope,
} from '@polyverb/core';
import { type CommandLineBuiltin, type CommandLineMethods, commandLine } from './preset.ts';

interface ProgramKind extends Kind {
  readonly builder: Program<this['~scope'], this['~own'], this['~commands']>;
}

/** A program with help and completion as methods. */
export interface Program<
  /** @ts-expect-error A program that knows more can stand in for one that knows less. */
  out S extends Scope = BareScope,
  /** @ts-expect-error Likewise. */
  out O extends Own = Own,
  /** @ts-expect-error Likewise. */
  out Commands = Empty,
> extends CoreProgram<S, O, Commands, ProgramKind>,
    CommandLineMethods {}

/** Starts a program with every feature of a command line. Each loads when it is first used. */
export const createProgram: (
  name: string,
  options?: ProgramOptions<CommandLineBuiltin>,
) => Program = definePreset<Program, CommandLineBuiltin>(commandLine);
