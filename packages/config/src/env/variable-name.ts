import { type Command, type Field, kebabCase, listOf } from '@polyverb/contracts';
import { programName } from '../program-name.ts';
import type { EnvOptions } from './options.ts';

const shout = (word: string): string => word.toUpperCase().replace(/[^\p{L}\p{N}]+/gu, '_');

const stem = ({ name }: Field): string => shout(name.split('.').map(kebabCase).join('_'));

/** The variable that the prefix adds for a field, or for a key named `db.host`: none, or one. */
export function prefixed({ prefix }: EnvOptions, field: Field, command: Command): string[] {
  if (prefix === false) return [];
  const start = (prefix ?? shout(programName(command))).replace(/(?<=[^_])$/, '_');
  const name = start + stem(field);
  // `dbHost` and the key `db.host` would share one, which goes to the field.
  const taken =
    field.name.includes('.') &&
    command.fields.some((other) => other.name !== field.name && stem(other) === stem(field));
  return taken || listOf(field.env).includes(name) ? [] : [name];
}
