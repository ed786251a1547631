/** The only way to stdout while it is reserved. */
export interface ReservedStdout {
  /** Gives a promise if the text has to wait. That resolves once it has left the process, or cannot. */
  write(text: string): Promise<void> | undefined;
  release(): void;
}

/** Sends to stderr whatever else the process writes to stdout, where it would corrupt the protocol. */
export function reserveStdout(): ReservedStdout {
  const { stdout, stderr } = process;
  const { write } = stdout;
  stdout.write = (...parts: unknown[]) => {
    Reflect.apply(stderr.write, stderr, parts);
    // Whoever is told to wait would wait for stdout to drain, which it never filled.
    return true;
  };
  return {
    write(text) {
      write.call(stdout, text, 'utf8');
      if (stdout.writableLength === 0) return undefined;
      return new Promise((done) => write.call(stdout, '', 'utf8', () => done()));
    },
    release() {
      stdout.write = write;
    },
  };
}
