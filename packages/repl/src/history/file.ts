import { mkdir, readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { decodeText, withLock, writeAtomically } from '@polyverb/lib-files';

const HEADER = { format: 'polyverb-history', version: 1 };

/** The entries that are kept. */
export const MAX_ENTRIES = 1000;

/** The characters of the longest line that is saved. */
const MAX_LENGTH = 10_000;

/** The milliseconds that a line waits for another session to finish writing. */
const LOCK_PATIENCE = 5000;

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** The rows below the header, damaged ones included. A file that is not ours to write throws. */
async function readRows(path: string): Promise<string[]> {
  const bytes = await readFile(path).catch((error) => {
    if (error.code === 'ENOENT') return new Uint8Array();
    throw error;
  });
  const [header, ...rows] = decodeText(bytes, path)
    .split('\n')
    .filter((row) => row.trim() !== '');
  if (header === undefined) return [];
  const { format, version } = Object(parsed(header));
  if (format !== HEADER.format) throw new Error(`${path} is not a history file`);
  if (version !== HEADER.version) throw new Error(`${path} is of a newer format (${version})`);
  return rows;
}

/** The entries of a history file, oldest first. A missing file has none. */
export async function readEntries(path: string): Promise<string[]> {
  return (await readRows(path)).map(parsed).filter((entry) => typeof entry === 'string');
}

/** Adds an entry to whatever the file holds by now, since other sessions write to it too. */
export async function appendEntry(file: string, entry: string): Promise<void> {
  if (entry.length > MAX_LENGTH) return;
  // Renaming over a device, such as /dev/null, would replace it.
  if ((await stat(file).catch(() => undefined))?.isFile() === false) return;
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  const append = async (): Promise<void> => {
    const rows = [...(await readRows(file)), JSON.stringify(entry)].slice(-MAX_ENTRIES);
    const text = `${[JSON.stringify(HEADER), ...rows].join('\n')}\n`;
    await writeAtomically(file, text, { mode: 0o600 });
  };
  await withLock(file, append, { timeout: LOCK_PATIENCE });
}
