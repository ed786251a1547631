import { join } from 'node:path';
import { printableLine } from '@polyverb/lib-text';
import type { Built, BuiltFile } from './bundle.ts';

/** What a build made. */
export interface Summary {
  /** The file to run. */
  readonly run: string;
  readonly external: readonly string[];
  /** The largest first. `from` names packages and the program's files, the largest share first. */
  readonly files: readonly {
    readonly name: string;
    readonly bytes: number;
    readonly loaded: BuiltFile['loaded'];
    readonly from: readonly string[];
  }[];
}

/** How many files of a kind, and sources of a file, the text names. */
const FILES = 5;
const SOURCES = 3;

/** The result of `polyverb build`, for a build in this folder. */
export function summarize(built: Built, folder: string): Summary {
  const files = built.files.map(({ name, content, loaded, sources }) => ({
    name,
    bytes: content.length,
    loaded,
    from: [...sources].sort(([, a], [, b]) => b - a).map(([source]) => source),
  }));
  files.sort((a, b) => b.bytes - a.bytes);
  return { run: join(folder, built.launcher), external: built.external, files };
}

/** The sizes, for a person. */
export function toText({ run, external, files }: Summary): string {
  const row = (some: Summary['files'], text: string): string => {
    const bytes = some.reduce((sum, file) => sum + file.bytes, 0);
    return `${(bytes / 1000).toFixed(1).padStart(8)} kB  ${printableLine(text)}`;
  };
  const section = (title: string, loaded: BuiltFile['loaded']): string[] => {
    const some = files.filter((file) => file.loaded === loaded);
    const rest = some.slice(FILES);
    const rows = some.slice(0, FILES).map((file) => {
      const from = [...file.from.slice(0, SOURCES), ...(file.from[SOURCES] ? ['...'] : [])];
      return row([file], `  ${file.name}${from.length > 0 ? ` (${from.join(', ')})` : ''}`);
    });
    if (rest.length > 0) rows.push(row(rest, `  ${rest.length} more`));
    return some.length > 0 ? [row(some, title), ...rows] : [];
  };
  return [
    ...section('loaded at the start', 'start'),
    ...section('loaded when needed', 'demand'),
    row(files, `in all, in ${files.length} files`),
    '',
    printableLine(`Built ${run}`),
    ...(external.length > 0
      ? [
          printableLine(
            `It needs ${external.join(', ')}: run "npm install" in a copy of its folder.`,
          ),
        ]
      : []),
  ].join('\n');
}

/** The executable and its size, for a person. */
export function executableToText({ run, files: [largest] }: Summary): string {
  return printableLine(`Built ${run} (${Math.round((largest?.bytes ?? 0) / 1e6)} MB)`);
}
