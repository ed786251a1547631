import { type Command, definitionError } from '@polyverb/contracts';

/** Model APIs refuse a whole request over one name that is longer, or has other characters. */
const LONGEST = 64;

/** FNV-1a, to keep apart names that lose what they differ in. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const letter of text) hash = Math.imul(hash ^ (letter.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** The name of a command's tool, which another command may have too. */
export function toolName({ path, name }: Pick<Command, 'path' | 'name'>, separator = '_'): string {
  const full = path || name;
  const unaccented = full.normalize('NFD').replace(/\p{M}/gu, '');
  const words = unaccented.split(' ').map((word) => word.replace(/[^\w-]/gu, '_'));
  const whole = words.join(path ? separator : '_');
  const faithful = whole.length <= LONGEST && !/[^ -~]/.test(unaccented);
  return faithful ? whole : `${whole.slice(0, LONGEST - 9)}_${fingerprint(full)}`;
}

/** Commands by the names of their tools: `db migrate up` is `db_migrate_up`. A clash is an error. */
export function byToolName<Item extends { readonly command: Command }>(
  items: readonly Item[],
  separator = '_',
): Map<string, Item> {
  const named = new Map<string, Item>();
  for (const item of items) {
    const name = toolName(item.command, separator);
    const other = named.get(name)?.command;
    if (other) {
      throw definitionError(
        `"${other.fullName}" and "${item.command.fullName}" would both be the tool "${name}": rename one, or close it with expose`,
      );
    }
    named.set(name, item);
  }
  return named;
}

/** What a model is told that a command does. */
export function toolDescription({ config, fullName }: Command): string {
  const { description, title, deprecated } = config;
  const text = description ?? title ?? `Runs "${fullName}".`;
  if (!deprecated) return text;
  return `${text}\n\nDeprecated${deprecated === true ? '.' : `: ${deprecated}`}`;
}
