/** The process's stdin. Merely reading `process.stdin` opens it, which most commands never need. */
export class ProcessStdin implements AsyncIterable<Uint8Array> {
  #read = false;

  get isTTY(): boolean {
    return process.stdin.isTTY === true;
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    this.#read = true;
    return process.stdin[Symbol.asyncIterator]();
  }

  /** Closes it if it was read, since a pipe that is read only in part keeps the process alive. */
  release(): void {
    if (this.#read) process.stdin.destroy();
  }
}
