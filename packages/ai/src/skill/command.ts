import { mkdir, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { ActionError, type Builder } from '@polyverb/contracts';
import { field } from '@polyverb/lib-field';
import { resolvePath } from '@polyverb/lib-files';
import { skillDocument, skillName } from './document.ts';

async function save(file: string, text: string): Promise<void> {
  const draft = `${file}.${crypto.randomUUID()}`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, file);
  } catch (cause) {
    throw new ActionError(`cannot write ${file}: ${Object(cause).message}`, {
      code: 'write_failed',
      suggestions: ['Give --out a folder that you can write to.'],
      cause,
    });
  }
}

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
    await save(file, text);
    if (basename(folder) !== skillName(root)) {
      out.warn(`agents expect this skill in a folder called "${skillName(root)}"`);
    }
    return file;
  });
}
