import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type ActionContext, definitionError, type ImportIndex, quote } from '@polyverb/contracts';
import { integrityOf } from '../contents/tree.ts';
import { type Installed, mismatch } from '../install/install.ts';
import { jsonText } from '../json-file.ts';
import { escapes } from '../paths.ts';
import { LOCKFILE_VERSION, type Pin } from '../store/lockfile.ts';
import { writeReceipt } from '../store/receipt.ts';
import type { Shelf } from '../store/shelf.ts';
import { inStaging } from '../store/staging.ts';
import { changesBetween } from './changes.ts';
import { importOf, type Origin } from './origin.ts';
import { COMMANDS, type ImportRecord, INDEX, RECORD } from './record.ts';
import { importerOf, sourceOf } from './source.ts';

/** One tool to import. */
export interface ImportOrder {
  readonly name: string;
  readonly origin: Origin;
  /** What it must be. The lockfile is then left as it is. */
  readonly pin?: Pin;
}

/** Git may check a document out with either line ending, and it is the same all the same. */
function integrityOfContent({ content }: ImportIndex): string {
  const text = Buffer.from(content).toString('latin1').replaceAll('\r\n', '\n');
  return `sha512-${createHash('sha512').update(text, 'latin1').digest('base64')}`;
}

async function writeIndex(folder: string, { files, commands }: ImportIndex): Promise<void> {
  await mkdir(join(folder, INDEX), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    if (escapes(name)) throw definitionError(`the index file ${quote(name)} leaves its folder`);
    const path = join(folder, INDEX, name);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  }
  const listed = commands.map(({ path, definition, ...about }) => {
    return [path, { ...about, hash: createHash('sha256').update(definition).digest('base64') }];
  });
  await writeFile(join(folder, COMMANDS), JSON.stringify(Object.fromEntries(listed)));
}

/** Has a source indexed beside the store, and only then puts it in the place of the earlier tool. */
export async function importTool(
  ctx: ActionContext,
  shelf: Shelf,
  { name, origin, pin: pinned }: ImportOrder,
): Promise<Installed> {
  const { source, cwd, env, headers } = origin;
  const parts = importOf(source);
  if (!parts) throw definitionError(`${quote(source)} is no source to import`);
  const importer = await importerOf(ctx.command.service('importers'), parts.kind);
  const from = sourceOf(name, { ...origin, ...parts }, shelf.store.folder);
  const index = await importer.index(ctx, from, pinned?.snapshot);
  const integrity = integrityOfContent(index);
  if (pinned && pinned.integrity !== integrity) {
    throw mismatch(name, `the content of ${source} is not that of its integrity`);
  }
  const { baseUrl = origin.baseUrl, description, secrets, snapshot } = index;
  const version = index.version || '0.0.0';
  const facts = { version, source, integrity, baseUrl, cwd, env, headers };
  const pin = pinned ?? { pinVersion: LOCKFILE_VERSION, ...facts, snapshot };
  const record: ImportRecord = { importVersion: 1, ...parts, ...facts, description, secrets };

  return inStaging(shelf.store, async (work) => {
    const folder = join(work, 'tool');
    await writeIndex(folder, index);
    await writeFile(join(folder, RECORD), jsonText(record));
    await writeReceipt(folder, { pin, files: await integrityOf(folder), scripts: true });
    const changes = changesBetween(shelf.folderOf(name), folder);
    const earlier = await shelf.put(name, folder, pinned ? undefined : pin, work);
    return { name, pin, earlier, changes };
  });
}
