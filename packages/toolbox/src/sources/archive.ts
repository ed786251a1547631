import { createWriteStream } from 'node:fs';
import { mkdtemp, open, readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type ActionContext, ActionError, quote } from '@polyverb/contracts';
import type { ReadEntry } from 'tar';
import { escapes } from '../paths.ts';
import { fetchFailed } from './failure.ts';
import { holdsTool } from './registries.ts';
import { withoutCredentials } from './source.ts';

function objection({ path, type, linkpath = '' }: ReadEntry): string | undefined {
  if (escapes(path)) return 'lies outside its folder';
  if (type === 'File' || type === 'OldFile' || type === 'Directory') return undefined;
  if (type !== 'Link' && type !== 'SymbolicLink') return 'is neither a file, a folder nor a link';
  const relative = type === 'SymbolicLink' && !posix.isAbsolute(linkpath);
  const target = relative ? posix.join(posix.dirname(path), linkpath) : linkpath;
  return escapes(target) ? 'is a link that leads out of its folder' : undefined;
}

/** Unpacks a tarball below `work`, and gives the folder in it that should hold the tool. */
export async function unpack(file: string, work: string, label: string): Promise<string> {
  const { extract } = await import('tar');
  const cwd = await mkdtemp(join(work, 'unpacked-'));
  let problem: string | undefined;
  const filter = (path: string, entry: unknown): boolean => {
    const reason = objection(entry as ReadEntry);
    if (reason) problem ??= `${quote(path)} ${reason}`;
    return problem === undefined;
  };
  try {
    // Unpacking in step leaves no write under way once it has failed.
    extract({ file, cwd, filter, sync: true, strict: true, preserveOwner: false });
  } catch (error) {
    problem ??= `it is damaged, or no tar archive (${Object(error).message})`;
  }
  if (problem) {
    throw new ActionError(`cannot unpack ${label}: ${problem}`, {
      code: 'bad_tool',
      suggestions: ['Get a sound archive of the tool, such as "npm pack" makes.'],
    });
  }
  // The tar of macOS puts a `._NAME` beside each entry.
  const entries = await readdir(cwd, { withFileTypes: true });
  const [only, ...others] = entries.filter(({ name }) => !name.startsWith('._'));
  return only?.isDirectory() && others.length === 0 && !holdsTool(cwd) ? join(cwd, only.name) : cwd;
}

/** Whether a file starts as a tar archive or a gzipped file does. */
export async function isArchive(file: string): Promise<boolean> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(262), 0, 262, 0).finally(() => handle.close());
  return buffer.readUInt16BE(0) === 0x1f8b || buffer.toString('latin1', 257) === 'ustar';
}

/** Saves what is at a URL below `work`, and gives the file. */
export async function download(ctx: ActionContext, address: string, work: string): Promise<string> {
  const url = withoutCredentials(address);
  const file = join(work, 'download.tgz');
  try {
    const { username, password } = new URL(address);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    const headers = username || password ? { authorization: `Basic ${login}` } : undefined;
    const response = await fetch(url, { headers, signal: ctx.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    await pipeline(response.body, createWriteStream(file));
    return file;
  } catch (error) {
    ctx.signal.throwIfAborted();
    const { message, cause } = Object(error);
    throw fetchFailed(url, cause?.message || message, 'Check the URL and your connection.');
  }
}
