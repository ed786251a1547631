import { type Command, type Field, kebabCase, listOf } from '@polyverb/core';
import { programName } from '../program-name.ts';
import type { EnvOptions } from './options.ts';

const shout = (word: string): string => word.toUpperCase().replace(/[^\p{L}\p{N}]+/gu, '_');

/** The variable that the prefix adds for a field: none, or one. */
export function prefixed({ prefix }: EnvOptions, field: Field, command: Command): string[] {
  if (prefix === false) return [];
  const start = (prefix ?? shout(programName(command))).replace(/(?<=[^_])$/, '_');
  const name = start + shout(kebabCase(field.name));
  return listOf(field.env).includes(name) ? [] : [name];
}
