import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Runtime } from '@polyverb/contracts';
import { beforeDying, Revealed } from '@polyverb/lib-process';

/** A text as one word of a POSIX shell. */
export const shellWord = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** The temporary files of one run. The folder is made when it is first needed. */
export class Scratch {
  readonly #isPolyverb: boolean;
  #folder: string | undefined;
  #bin: string | undefined;
  #revealed: Revealed | undefined;
  #callOff: (() => void) | undefined;

  /** `program` is the name of the program that runs the routine. */
  constructor(program: string) {
    this.#isPolyverb = program === 'polyverb' && process.argv[1] !== undefined;
  }

  #path(name: string): string {
    this.#folder ??= mkdtempSync(join(tmpdir(), 'polyverb-routine-'));
    this.#callOff ??= beforeDying(() => this.remove());
    return join(this.#folder, name);
  }

  /** Saves a file, and gives its path. */
  save(content: string | Uint8Array): string {
    const path = this.#path(crypto.randomUUID());
    writeFileSync(path, content);
    return path;
  }

  /** The variables through which `polyverb secrets get` tells us what it prints. */
  listening(): Runtime['env'] {
    try {
      this.#revealed ??= new Revealed(this.save(''));
    } catch {
      // With nowhere to write, a routine must still run.
    }
    return this.#revealed?.env ?? {};
  }

  /** What it has printed since the last call. */
  revealed(): ReturnType<Revealed['take']> {
    return this.#revealed?.take() ?? [];
  }

  /** An environment in which `cli4ai` runs `polyverb`. It is last on PATH, so a real one wins. */
  withStandIns(env: Runtime['env']): Runtime['env'] {
    const name = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
    try {
      this.#bin ??= this.#writeStandIns();
    } catch {
      // With nowhere to write, a routine that never calls `cli4ai` must still run.
    }
    return {
      ...env,
      [name]: [env[name] ?? process.env.PATH, this.#bin].filter(Boolean).join(delimiter),
    };
  }

  #writeStandIns(): string {
    const bin = this.#path('bin');
    mkdirSync(bin);
    const target = this.#isPolyverb ? [process.execPath, String(process.argv[1])] : ['polyverb'];
    const script = `#!/bin/sh\nexec ${target.map(shellWord).join(' ')} "$@"\n`;
    for (const name of this.#isPolyverb ? ['cli4ai', 'polyverb'] : ['cli4ai']) {
      writeFileSync(join(bin, name), script, { mode: 0o755 });
    }
    return bin;
  }

  remove(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#callOff?.();
  }
}
