import { stripVTControlCharacters } from 'node:util';

type Chunk = string | Uint8Array;

/** Has `around` make every write to the process's terminal. Returns the function that ends this. */
export function interceptWrites(
  around: (chunk: Chunk, write: () => boolean) => boolean,
): () => void {
  let active = true;
  const streams = [process.stdout, process.stderr].filter(({ isTTY }) => isTTY);
  const undo = streams.map((stream) => {
    const original = stream.write;
    const write = (chunk: Chunk, ...rest: unknown[]): boolean => {
      const pass = (): boolean => Reflect.apply(original, stream, [chunk, ...rest]);
      return active && chunk?.length > 0 ? around(chunk, pass) : pass();
    };
    stream.write = write;
    return () => {
      // Whoever wrapped it after us still calls ours, which now only passes the text on.
      if (stream.write === write) stream.write = original;
    };
  });
  return () => {
    active = false;
    for (const restore of undo) restore();
  };
}

/** Whether a text leaves a line unfinished. One that has only escape codes tells nothing. */
export function leavesLineOpen(chunk: Chunk): boolean | undefined {
  const tail =
    typeof chunk === 'string' ? chunk.slice(-256) : String.fromCharCode(...chunk.subarray(-256));
  const text = stripVTControlCharacters(tail);
  return text === '' ? undefined : !text.endsWith('\n');
}
