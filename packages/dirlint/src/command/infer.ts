import { extname } from 'node:path';
import { PolyverbError, quote } from '@polyverb/contracts';
import { type LintBackend, reasonOf } from '../backends/backend.ts';
import { Folder, type Listed } from '../checking/folder.ts';
import type { DirlintConfig, Entry, ValidateSchema } from '../schema/types.ts';
import { VERSION } from './config.ts';

/** From this many files with one extension in a folder, they become a wildcard. */
const MANY = 6;

/** A config that a tree passes, down to `depth` levels. */
export async function inferConfig(
  backend: LintBackend,
  cwd: string,
  { depth, ignore }: { readonly depth: number; readonly ignore: readonly string[] },
): Promise<DirlintConfig> {
  const options = { gitignore: true, ignore: [...new Set(['node_modules', ...ignore])] };
  try {
    const top = await Folder.top(backend, cwd, options);
    return { version: VERSION, ...options, schema: await schemaOf(top, await top.list(), depth) };
  } catch (cause) {
    if (cause instanceof PolyverbError) throw cause;
    throw new PolyverbError(`${quote(cwd)} cannot be read: ${reasonOf(cause)}`, {
      code: 'invalid_structure',
      suggestions: ['Name a folder that you can read.'],
      cause,
    });
  }
}

async function schemaOf(folder: Folder, items: Listed[], depth: number): Promise<ValidateSchema> {
  const counts = new Map<string, number>();
  for (const { normal, type } of items) {
    if (type === 'file') counts.set(extname(normal), (counts.get(extname(normal)) ?? 0) + 1);
  }
  const entries = new Map<string, Entry>();
  for (const item of items.sort((a, b) => (a.normal < b.normal ? -1 : 1))) {
    const { normal, type } = item;
    if (type === 'file') {
      const extension = extname(normal);
      const isCommon = /^\.\w+$/.test(extension) && (counts.get(extension) ?? 0) >= MANY;
      entries.set(isCommon ? `*${extension}` : keyFor(normal), { type });
    } else if (type === 'directory') {
      const children = depth > 1 && !item.link ? await childrenOf(folder, item, depth - 1) : {};
      entries.set(keyFor(normal), Object.keys(children).length > 0 ? { type, children } : { type });
    }
  }
  return Object.fromEntries(entries);
}

/** A folder that cannot be read is listed without children, so that `check` does not enter it. */
async function childrenOf(parent: Folder, item: Listed, depth: number): Promise<ValidateSchema> {
  const folder = await parent.child(item);
  const items = await folder.list().catch((thrown) => {
    if (thrown instanceof PolyverbError) throw thrown;
    return [];
  });
  return schemaOf(folder, items, depth);
}

/** A name with a star in it would be read as a wildcard. */
function keyFor(name: string): string {
  return name.includes('*') ? `/^${name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$/` : name;
}
