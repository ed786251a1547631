import type { Runtime } from '@polyverb/contracts';

/** Holds a key and, after a colon, the path of a file. */
const VARIABLE = 'POLYVERB_REVEALED';
const CIPHER = 'aes-256-gcm';

/**
 * Tells the process that captures our output of a secret that we are about to print, so that it can
 * mask it. With no such process, nothing happens.
 */
export function reportRevealed(env: Runtime['env'], secret: string, name = ''): void {
  const [, key, path] = /^([\da-f]{64}):(.+)$/s.exec(env[VARIABLE] ?? '') ?? [];
  if (!key || !path) return;
  const { createCipheriv, randomBytes } = process.getBuiltinModule('node:crypto');
  const { appendFileSync, existsSync } = process.getBuiltinModule('node:fs');
  // A process may outlive the one that listened.
  if (!existsSync(path)) return;
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, Buffer.from(key, 'hex'), nonce);
  const sealed = Buffer.concat([cipher.update(secret), cipher.final()]);
  const parts = [nonce, cipher.getAuthTag(), sealed, Buffer.from(name)].map((part) =>
    part.toString('base64'),
  );
  appendFileSync(path, `${parts.join(' ')}\n`);
}

/** A secret, and its name in the vault if that was told. */
interface Reported {
  readonly secret: string;
  readonly name: string;
}

/** Hears the `reportRevealed` of any descendant. The file is sealed with a key that no disk holds. */
export class Revealed {
  /** What a child needs in its environment. */
  readonly env: Runtime['env'];
  readonly #key = Buffer.from(crypto.getRandomValues(new Uint8Array(32)));
  readonly #path: string;
  #read = 0;

  /** `path` is an empty file, which the caller removes. */
  constructor(path: string) {
    this.#path = path;
    this.env = { [VARIABLE]: `${this.#key.toString('hex')}:${path}` };
  }

  /** The secrets that were reported since the last call. Each is there before it is printed. */
  take(): Reported[] {
    const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
    if ((statSync(this.#path, { throwIfNoEntry: false })?.size ?? 0) <= this.#read) return [];
    const text = readFileSync(this.#path, 'latin1');
    const lines = text.slice(this.#read).split('\n').slice(0, -1);
    this.#read = text.lastIndexOf('\n') + 1;
    return lines.flatMap((line) => this.#open(line));
  }

  #open(line: string): Reported[] {
    const { createDecipheriv } = process.getBuiltinModule('node:crypto');
    const part = (index: number): Buffer => Buffer.from(line.split(' ')[index] ?? '', 'base64');
    try {
      const decipher = createDecipheriv(CIPHER, this.#key, part(0), { authTagLength: 16 });
      decipher.setAuthTag(part(1));
      const secret = Buffer.concat([decipher.update(part(2)), decipher.final()]).toString();
      return [{ secret, name: part(3).toString() }];
    } catch {
      // A writer that could not finish its line has not printed its secret either.
      return [];
    }
  }
}
