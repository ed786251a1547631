/** One of the process's two output streams. */
export type StreamName = 'stdout' | 'stderr';

/**
 * Whether Node may have made a stream for its output already. It has no public way to ask, but each
 * kind of stream needs one of these modules. Bun and Deno keep no such list, so there it may.
 * Asking is worth it: making both streams adds 5 ms to a run of 45, half of all that Polyverb adds.
 */
function mayBeOpen(): boolean {
  const loaded: unknown = Reflect.get(process, 'moduleLoadList');
  return (
    !Array.isArray(loaded) ||
    !loaded.includes('NativeModule fs') ||
    loaded.includes('NativeModule net') ||
    loaded.includes('NativeModule internal/fs/sync_write_stream') ||
    loaded.includes('NativeModule internal/worker/io')
  );
}

/**
 * Calls back when anything first reads `process.stdout` or `process.stderr`, or at once if that may
 * have happened. Returns the function that stops waiting.
 */
export function onFirstUse(name: StreamName, used: () => void): () => void {
  const original = Object.getOwnPropertyDescriptor(process, name);
  if (!original?.get || !original.configurable || mayBeOpen()) {
    used();
    return () => {};
  }
  const restore = (): void => {
    if (Object.getOwnPropertyDescriptor(process, name)?.get !== get) return;
    Object.defineProperty(process, name, original);
  };
  const get = (): unknown => {
    restore();
    used();
    return original.get?.call(process);
  };
  Object.defineProperty(process, name, { ...original, get });
  return restore;
}
