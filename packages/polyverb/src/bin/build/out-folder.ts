import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join, relative, sep } from 'node:path';
import { writeAtomically } from '@polyverb/lib-files';
import { ActionError, quote } from 'polyverb';
import type { Built } from './bundle.ts';

/** Lists what builds have written to a folder, so that the next can tell it from people's files. */
const RECORD = '.polyverb-build.json';
const VERSION = 1;

/** A file's name and content, as `sha256sum` prints them. */
const markOf = (name: string, content: Uint8Array): string =>
  `${createHash('sha256').update(content).digest('hex')}  ${name}`;

/** Writes a build in place of the last one. No file that a build did not write is touched. */
export async function writeFolder(folder: string, shown: string, built: Built): Promise<void> {
  const refuse = (reason: string, cure = 'Choose another folder with --out.'): never => {
    throw new ActionError(`cannot build into ${quote(shown)}: ${reason}`, {
      code: 'bad_out_folder',
      suggestions: [cure],
    });
  };
  const present = existsSync(folder) ? namesIn(folder, built.inputs, refuse) : [];
  const earlier = present.includes(RECORD) ? readRecord(join(folder, RECORD), refuse) : [];
  const marks = built.files.map(({ name, content }) => markOf(name, content));
  const known = [...new Set([...earlier, ...marks])];
  const isOurs = (name: string): boolean => {
    const path = join(folder, name);
    if (!known.some((mark) => mark.endsWith(`  ${name}`)) || !lstatSync(path).isFile())
      return false;
    return known.includes(markOf(name, readFileSync(path)));
  };

  const names = built.files.map(({ name }) => name);
  const inTheWay = names.filter(
    (name) => lstatSync(join(folder, name), { throwIfNoEntry: false }) && !isOurs(name),
  );
  if (inTheWay.length > 0) {
    refuse(
      `it would replace ${inTheWay.join(', ')}, which something else wrote or changed`,
      'Choose another folder with --out, or move that away.',
    );
  }

  const record = (files: readonly string[]): Promise<void> =>
    writeAtomically(
      join(folder, RECORD),
      `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`,
    );
  // In this order, a build that is cut short leaves a program that runs and no file unaccounted for.
  await record(known);
  for (const { name, content } of built.files) {
    await writeAtomically(
      join(folder, name),
      content,
      name === built.launcher ? { mode: 0o755 } : {},
    );
  }
  for (const name of present) if (!names.includes(name) && isOurs(name)) rmSync(join(folder, name));
  await record(marks);
}

type Refuse = (reason: string, cure?: string) => never;

function namesIn(folder: string, inputs: readonly string[], refuse: Refuse): string[] {
  if (!statSync(folder).isDirectory()) refuse('it is a file');
  const real = realpathSync(folder);
  const source = inputs.find((path) => path.startsWith(join(real, sep)));
  if (source) refuse(`it holds the program's source, such as ${relative(real, source)}`);
  return readdirSync(folder);
}

function readRecord(path: string, refuse: Refuse): string[] {
  let record: { version?: unknown; files?: unknown } = {};
  try {
    record = Object(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    // It is refused below, like any other that has no list.
  }
  if (Number(record.version) > VERSION) {
    refuse('a later version of Polyverb built it', 'Update Polyverb, or choose another --out.');
  }
  if (record.version === VERSION && Array.isArray(record.files)) return record.files.map(String);
  return refuse(`its ${RECORD} is damaged`, 'Remove the earlier build, or choose another --out.');
}
