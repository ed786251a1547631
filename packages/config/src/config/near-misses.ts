import { type Command, nearest, quote } from '@polyverb/contracts';
import { type Section, spelled } from './section.ts';

const MOST_WARNINGS = 10;

/**
 * Warnings about keys that are probably slips for a field of the command. Other unknown keys may
 * belong to other commands, which are not built to find that out.
 */
export function nearMisses(sections: readonly Section[], command: Command): string[] {
  if (!command.keeps('suggestions')) return [];
  const { fields } = command;
  const keysOf = ({ name, configKey }: (typeof fields)[number]): string[] =>
    configKey ? [name, configKey, ...configKey.split('.', 1)] : [name];
  const known = new Set(fields.flatMap(keysOf).map(spelled));
  const warnings: string[] = [];
  for (const section of sections) {
    // Beside `tag`, a key `tags` is no slip for it.
    const unset = fields.filter((field) => !field.hidden && !section.find(field));
    const wanted = new Map(unset.flatMap(keysOf).map((key) => [spelled(key), key]));
    for (const key of Object.keys(section.table)) {
      const name = spelled(key);
      if (known.has(name) || name === '$schema' || section.isSubsection(key)) continue;
      // `nearest` also completes a word, but `log` is hardly a slip for `logLevel`.
      const alike = [...wanted.keys()].filter((one) => one.length - name.length <= 2);
      const meant = wanted.get(nearest(name, alike) ?? '');
      if (meant === undefined) continue;
      const origin = section.layer.origin([...section.path, key]);
      warnings.push(`${origin}: the key ${quote(key)} is not used. Did you mean ${quote(meant)}?`);
      if (warnings.length === MOST_WARNINGS) return warnings;
    }
  }
  return warnings;
}
