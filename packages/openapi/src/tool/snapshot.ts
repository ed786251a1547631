/** The text of a file between two offsets. Past the file's end there is less of it. */
export type Snapshot = (start: number, end: number) => string;

/** The milliseconds after which a process is taken for one that stays, such as a server. */
const SHORT_RUN = 1000;

/**
 * A file as it is now, even if an update replaces it. A short run reads only the parts that it needs,
 * which saves 5 ms with a large index. A longer one reads all of it, so that the file is not held open.
 */
export function snapshotOf(path: string): Snapshot {
  const { closeSync, openSync, readFileSync, readSync } = process.getBuiltinModule('node:fs');
  const file = openSync(path, 'r');
  let whole: Buffer | undefined;
  setTimeout(() => {
    try {
      whole = readFileSync(file);
      closeSync(file);
    } catch {
      // The next read meets the same fault, and has a caller to tell.
    }
  }, SHORT_RUN).unref();
  return (start, end) => {
    if (whole) return whole.toString('utf8', start, end);
    const part = Buffer.allocUnsafe(end - start);
    return part.toString('utf8', 0, readSync(file, part, { position: start }));
  };
}

/** The first line of a file, with its line break. */
export function firstLine(read: Snapshot): string {
  for (let size = 2 ** 14; ; size *= 4) {
    const text = read(0, size);
    const end = text.indexOf('\n') + 1;
    if (end > 0 || Buffer.byteLength(text) < size) return text.slice(0, end);
  }
}
