/** Tells the process that forked this one where it listens, and its heap whenever it asks. */
export function announce({ url }) {
  process.on('message', () => {
    globalThis.gc();
    process.send(process.memoryUsage().heapUsed);
  });
  process.send(url);
}
