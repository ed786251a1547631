import type { Dirent } from 'node:fs';
import type { Choice, Offer } from './offer.ts';

/** Where paths start from. Without `cwd` none is listed, and without `home` a `~` is a plain name. */
export interface Places {
  readonly cwd?: string;
  readonly home?: string;
}

/** An offer's own choices, and after them the files and folders that it allows. */
export function withPaths({ choices, paths, typed }: Offer, places: Places): readonly Choice[] {
  if (!paths || places.cwd === undefined) return choices;
  try {
    const listed = list(typed, places.cwd, places.home);
    return [...choices, ...listed.filter(({ partial }) => partial || paths === 'file')];
  } catch {
    // The folder is not there, or may not be read.
    return choices;
  }
}

function list(typed: string, cwd: string, home: string | undefined): Choice[] {
  const { readdirSync, statSync } = process.getBuiltinModule('node:fs');
  const { join, resolve, sep } = process.getBuiltinModule('node:path');
  const head = typed.slice(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(sep)) + 1);
  const stem = typed.slice(head.length);
  const folder = home && /^~[/\\]/.test(head) ? join(home, head.slice(1)) : resolve(cwd, head);
  const isFolder = (entry: Dirent): boolean => {
    if (!entry.isSymbolicLink()) return entry.isDirectory();
    try {
      return statSync(join(folder, entry.name)).isDirectory();
    } catch {
      return false;
    }
  };
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name.startsWith(stem) && (stem !== '' || !name.startsWith('.')))
    .map((entry) => {
      const partial = isFolder(entry);
      return { value: head + entry.name + (partial ? '/' : ''), partial };
    })
    .sort((a, b) => (a.value < b.value ? -1 : 1));
}
