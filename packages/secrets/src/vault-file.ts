import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import { storeOf, withLock, writeAtomically } from '@polyverb/lib-files';
import { type Envelope, fits, type KeySource, parseEnvelope, seal, unseal } from './envelope.ts';
import {
  createKey,
  deriveKey,
  type KeyCache,
  lostKey,
  newPassphraseSource,
  readKey,
} from './keys.ts';
import { readIfThere } from './read-if-there.ts';

interface Opened {
  readonly secrets: Map<string, string>;
  readonly source: KeySource;
  readonly key: Buffer;
}

/** The user's vault on disk. Readers need no lock, because it is only ever replaced whole. */
export class VaultFile {
  readonly #ctx: ActionContext;
  readonly #cache: KeyCache;
  readonly #folder: string;
  readonly #file: string;
  readonly #keyFile: string;
  readonly #passphrase: string | undefined;

  constructor(ctx: ActionContext, cache: KeyCache = new Map()) {
    this.#ctx = ctx;
    this.#cache = cache;
    this.#folder = storeOf(ctx.runtime, true).folder;
    this.#file = join(this.#folder, 'secrets.json');
    this.#keyFile = join(this.#folder, 'secrets.key');
    this.#passphrase = ctx.runtime.env.POLYVERB_PASSPHRASE || undefined;
  }

  /** Every secret, by name. */
  async read(): Promise<Map<string, string>> {
    return (await this.#open())?.secrets ?? new Map();
  }

  /** Changes the secrets while no one else can. If `change` throws, nothing is written. */
  async update(change: (secrets: Map<string, string>) => void): Promise<void> {
    // A folder that cannot be made is reported by the lock, which needs it next.
    await mkdir(this.#folder, { recursive: true, mode: 0o700 }).catch(() => {});
    const rewrite = async (): Promise<void> => {
      const opened = await this.#open();
      const secrets = opened?.secrets ?? new Map();
      change(secrets);
      const { source, key } = opened ?? (await this.#newKey());
      if (this.#passphrase && source.from === 'file') {
        this.#warn(
          `POLYVERB_PASSPHRASE is not used: this vault was made with the key in ${this.#keyFile}`,
        );
      }
      const text = `${JSON.stringify(seal(secrets, source, key), null, 2)}\n`;
      await writeAtomically(this.#file, text, { mode: 0o600 });
    };
    await withLock(this.#file, rewrite, { signal: this.#ctx.signal });
  }

  async #open(): Promise<Opened | undefined> {
    const text = await readIfThere(this.#file);
    if (text === undefined) return undefined;
    const envelope = parseEnvelope(text, this.#file);
    const key = await this.#keyOf(envelope);
    return { secrets: unseal(envelope, key, this.#file), source: envelope.key, key };
  }

  async #keyOf(envelope: Envelope): Promise<Buffer> {
    const source = envelope.key;
    if (source.from === 'file') {
      const key = await readKey(this.#keyFile, (message) => this.#warn(message));
      if (key && fits(envelope, key)) return key;
      const problem = key ? 'is not the key that it was made with' : 'is missing';
      throw lostKey(
        `the vault ${this.#file} cannot be opened: ${this.#keyFile} ${problem}`,
        'Restore the key from a backup.',
      );
    }
    const key = this.#passphrase && (await deriveKey(this.#passphrase, source, this.#cache));
    if (key && fits(envelope, key)) return key;
    const problem = key ? 'the passphrase is wrong' : 'it needs its passphrase';
    throw lostKey(
      `the vault ${this.#file} cannot be opened: ${problem}`,
      'Set POLYVERB_PASSPHRASE to the one that it was made with.',
    );
  }

  async #newKey(): Promise<Omit<Opened, 'secrets'>> {
    if (this.#passphrase) {
      const source = newPassphraseSource();
      return { source, key: await deriveKey(this.#passphrase, source, this.#cache) };
    }
    // A key that is there may belong to a vault that was moved away, so it is never replaced.
    const key = await readKey(this.#keyFile, (message) => this.#warn(message));
    return { source: { from: 'file' }, key: key ?? (await createKey(this.#keyFile)) };
  }

  #warn(message: string): void {
    this.#ctx.runtime.error(`warning: ${message}\n`);
  }
}
