import { basename, resolve } from 'node:path';
import type { Builder } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { resolvePath, writeAtomically } from '@polyverb/lib-files';
import { skillDocument, skillName } from './document.ts';

/** The `skill` command. */
export function skillCommand(builder: Builder): Builder {
  const out = field.string().optional().meta({
    description: 'The folder to write SKILL.md to; without it, the text is printed',
    placeholder: 'DIR',
    complete: 'directory',
  });
  return builder.arguments({ out }).action(async (args, { command: { root }, runtime, out }) => {
    const text = await skillDocument(root);
    if (args.out === undefined) return text;
    const folder = resolvePath(runtime, args.out);
    const file = resolve(folder, 'SKILL.md');
    await writeAtomically(file, text);
    if (basename(folder) !== skillName(root)) {
      out.warn(`agents expect this skill in a folder called "${skillName(root)}"`);
    }
    return file;
  });
}
