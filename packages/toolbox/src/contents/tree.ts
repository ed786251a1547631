import { createHash } from 'node:crypto';
import {
  chmod,
  copyFile,
  lstat,
  mkdir,
  readdir,
  readFile,
  readlink,
  realpath,
  symlink,
} from 'node:fs/promises';
import { dirname, join, posix, sep } from 'node:path';
import { ActionError, type Awaitable, quote } from '@polyverb/contracts';
import { isInside, portable } from '../paths.ts';
import { RECEIPT } from '../store/receipt.ts';

/** What lies in a tool's folder and is no part of the tool. */
const FOREIGN = new Set([
  ...['node_modules', '.git', '.polyverb', '.cli4ai', 'polyverb.lock', RECEIPT],
  ...['.DS_Store', 'Thumbs.db'],
]);

/** Tells whether a file or a folder, by its path with `/`, belongs to the tool. */
export type Filter = (path: string, isFolder: boolean) => Awaitable<boolean>;

/** The files and links in `root`, or in its subfolder `within`, by their paths with `/`. */
export async function filesIn(root: string, keeps?: Filter, within = ''): Promise<string[]> {
  const found: string[][] = [];
  for (const entry of await readdir(join(root, within), { withFileTypes: true })) {
    const path = posix.join(within, entry.name);
    if (FOREIGN.has(entry.name) || (keeps && !(await keeps(path, entry.isDirectory())))) continue;
    if (entry.isDirectory()) found.push(await filesIn(root, keeps, path));
    else if (entry.isFile() || entry.isSymbolicLink()) found.push([path]);
  }
  return found.flat();
}

/** Copies these of a tool's files. A link stays one, and must lead to something within the folder. */
export async function copyFiles(
  { folder, label }: { folder: string; label: string },
  paths: readonly string[],
  destination: string,
): Promise<void> {
  const root = await realpath(folder);
  for (const path of paths) {
    const [from, to] = [join(root, path), join(destination, path)];
    await mkdir(dirname(to), { recursive: true });
    const status = await lstat(from);
    if (status.isFile()) {
      await copyFile(from, to);
      await chmod(to, (status.mode & 0o755) | 0o600);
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
export async function integrityOf(folder: string, paths?: readonly string[]): Promise<string> {
  const lines: string[] = [];
  for (const path of paths ?? (await filesIn(folder))) {
    const file = join(folder, path);
    const [kind, content] = (await lstat(file)).isFile()
      ? ['file', withUnixLines(await readFile(file))]
      : ['link', (await readlink(file)).replaceAll(sep, '/')];
    const digest = createHash('sha512').update(content).digest('hex');
    lines.push(`${path.normalize('NFC')}\0${kind}\0${digest}\n`);
  }
  return `sha512-${createHash('sha512').update(lines.sort().join('')).digest('base64')}`;
}
