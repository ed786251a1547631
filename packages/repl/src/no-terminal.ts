// This package as a bundle for workerd gets it. There is no terminal there, and Ink would break the build.
import { type BuiltinCommand, definitionError, type Extension } from '@polyverb/contracts';

function refuse(): never {
  throw definitionError('the REPL and Ink views need a terminal, which workerd does not have');
}

const unchanged = (): Extension => (builder) => builder;

/** It says why it cannot run. */
export const replCommand: BuiltinCommand = { name: 'repl', description: '', build: refuse };

export { refuse as repl, refuse as useInvocation, unchanged as withInk, unchanged as withRepl };
