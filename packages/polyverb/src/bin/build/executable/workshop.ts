import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ActionError } from 'polyverb';
import type { Compiler } from './runtimes.ts';

/** The temporary folder in which a runtime makes an executable of a bundle's files. */
export class Workshop {
  /** The path that the executable is to have. */
  readonly output: string;
  readonly #folder: string;
  readonly #compiler: Compiler;
  readonly #signal: AbortSignal;

  constructor(folder: string, output: string, compiler: Compiler, signal: AbortSignal) {
    this.output = output;
    this.#folder = folder;
    this.#compiler = compiler;
    this.#signal = signal;
    mkdirSync(dirname(output));
  }

  /** Adds a file, and gives its name. */
  write(name: string, text: string): string {
    writeFileSync(join(this.#folder, name), text);
    return name;
  }

  /** Runs the runtime, or another program, in the folder. */
  async run(words: readonly string[], program: string = this.#compiler.path): Promise<void> {
    const options = { cwd: this.#folder, env: this.#compiler.env, signal: this.#signal };
    await promisify(execFile)(program, words, options).catch((cause) => {
      this.#signal.throwIfAborted();
      const reason = String(cause.stderr || cause.message).trim();
      throw new ActionError(`${program} could not make the executable\n\n${reason}`, {
        code: 'build_failed',
        cause,
      });
    });
  }
}
