import { createHash } from 'node:crypto';
import type { Dirent } from 'node:fs';
import {
  chmod,
  copyFile,
  mkdir,
  readdir,
  readFile,
  readlink,
  realpath,
  stat,
  symlink,
} from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { ActionError, quote } from '@polyverb/contracts';
import { isInside, portable } from '../paths.ts';
import { RECEIPT } from '../store/receipt.ts';

/** What lies in a tool's folder and is no part of the tool. */
const FOREIGN = new Set([
  ...['node_modules', '.git', '.polyverb', '.cli4ai', 'polyverb.lock', RECEIPT],
  ...['.DS_Store', 'Thumbs.db'],
]);

/** A tool's files and links, by their paths with `/`. The store may lie within the folder. */
async function* walk(
  folder: string,
  store?: string,
  prefix = '',
): AsyncGenerator<[string, Dirent]> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (FOREIGN.has(entry.name) || path === store) continue;
    if (entry.isDirectory()) yield* walk(path, store, `${prefix}${entry.name}/`);
    else if (entry.isFile() || entry.isSymbolicLink()) yield [prefix + entry.name, entry];
  }
}

/** Copies a tool's files. A link stays one, and must lead to something within the folder. */
export async function copyTree(
  { folder, label }: { folder: string; label: string },
  destination: string,
  store: string,
): Promise<void> {
  const root = await realpath(folder);
  for await (const [path, entry] of walk(root, await realpath(store))) {
    const [from, to] = [join(root, path), join(destination, path)];
    await mkdir(dirname(to), { recursive: true });
    if (entry.isFile()) {
      await copyFile(from, to);
      await chmod(to, ((await stat(from)).mode & 0o755) | 0o600);
      continue;
    }
    const target = await realpath(from).catch(() => undefined);
    if (target === undefined || !isInside(root, target)) {
      const leads = target ? 'out of its folder' : 'nowhere';
      throw new ActionError(`${quote(path)} in ${label} is a link that leads ${leads}`, {
        code: 'bad_tool',
        suggestions: ['Remove the link, or put a copy of its target in its place.'],
      });
    }
    await symlink(portable(dirname(from), target), to);
  }
}

/** Git may check a text out with either line ending, and it is the same file all the same. */
function withUnixLines(bytes: Buffer): Buffer {
  if (bytes.includes(0) || !bytes.includes('\r\n')) return bytes;
  return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

/** A digest of a tool's paths and contents. Lockfiles hold it, so how it is made may never change. */
export async function integrityOf(folder: string): Promise<string> {
  const lines: string[] = [];
  for await (const [path, entry] of walk(folder)) {
    const file = join(folder, path);
    const [kind, content] = entry.isFile()
      ? ['file', withUnixLines(await readFile(file))]
      : ['link', (await readlink(file)).replaceAll(sep, '/')];
    const digest = createHash('sha512').update(content).digest('hex');
    lines.push(`${path.normalize('NFC')}\0${kind}\0${digest}\n`);
  }
  return `sha512-${createHash('sha512').update(lines.sort().join('')).digest('base64')}`;
}
