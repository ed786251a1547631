import { Writable } from 'node:stream';

/** How large an output is. */
export interface Geometry {
  readonly columns?: number;
  readonly rows?: number;
}

/** A stream for Ink to draw on, which hands each write to a function at once. */
export function standIn(write: (text: string) => unknown, like: Geometry): Writable {
  const stream = new Writable({
    decodeStrings: false,
    write(chunk, _encoding, done) {
      write(String(chunk));
      done();
    },
  });
  return Object.defineProperties(stream, {
    columns: { get: () => like.columns || 80 },
    rows: { get: () => like.rows || 24 },
  });
}
