import type { Extension, Parser } from '@polyverb/contracts';
import { parsePairs } from './pairs.ts';
import { parse } from './parse.ts';
import { split } from './shell-words.ts';

const parser: Parser = {
  split,
  parse,
  parsePairs,
  stringify: async (command, args) => (await import('./stringify.ts')).stringify(command, args),
};

/** Lets a program read command lines, for `cli`, `eval` and `parse`, and write them. */
export function withParser(): Extension {
  return (builder) => builder.feature({ id: 'parser', services: { parser } });
}
