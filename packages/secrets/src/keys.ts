import { randomBytes, scrypt } from 'node:crypto';
import { chmod, stat } from 'node:fs/promises';
import { PolyverbError } from '@polyverb/contracts';
import { writeAtomically } from '@polyverb/lib-files';
import type { KeySource } from './envelope.ts';
import { readIfThere } from './read-if-there.ts';

const KEY_BYTES = 32;

type PassphraseSource = Extract<KeySource, { from: 'passphrase' }>;

/** Keys that were derived already, since scrypt is slow on purpose and a server asks on every call. */
export type KeyCache = Map<string, Promise<Buffer>>;

/** The error for a vault whose key is not to be had. */
export function lostKey(message: string, cure: string): PolyverbError {
  return new PolyverbError(message, {
    code: 'vault_key',
    suggestions: [cure, 'Without it the secrets are lost: move the vault away to start a new one.'],
  });
}

/** The settings of a new vault that a passphrase opens. They take 128 MiB. */
export function newPassphraseSource(): PassphraseSource {
  return { from: 'passphrase', salt: randomBytes(16).toString('base64'), N: 2 ** 17, r: 8, p: 1 };
}

/** The key that a passphrase gives, however the keyboard composed its accents. */
export function deriveKey(
  passphrase: string,
  { salt, N, r, p }: PassphraseSource,
  cache: KeyCache,
): Promise<Buffer> {
  const id = JSON.stringify([passphrase, salt, N, r, p]);
  const key =
    cache.get(id) ??
    new Promise<Buffer>((resolve, reject) => {
      const cost = { N, r, p, maxmem: 256 * (N + p) * r };
      scrypt(
        passphrase.normalize('NFC'),
        Buffer.from(salt, 'base64'),
        KEY_BYTES,
        cost,
        (error, derived) => (error ? reject(error) : resolve(derived)),
      );
    });
  cache.set(id, key);
  return key;
}

/** The key in a file, or nothing if there is no such file. */
export async function readKey(
  file: string,
  warn: (message: string) => void,
): Promise<Buffer | undefined> {
  const text = await readIfThere(file);
  if (text === undefined) return undefined;
  const [, encoded = ''] = /^polyverb-key-1 (\S+)\s*$/.exec(text) ?? [];
  const key = Buffer.from(encoded, 'base64');
  if (key.length !== KEY_BYTES)
    throw lostKey(`${file} does not hold a key`, 'Restore it from a backup.');
  if (process.platform !== 'win32' && (await stat(file)).mode & 0o077) {
    const mended = await chmod(file, 0o600).then(
      () => true,
      () => false,
    );
    warn(`other users could read ${file}${mended ? ', so its mode was set to 600' : ''}`);
  }
  return key;
}

/** Makes a random key, in a file that only the user can read. */
export async function createKey(file: string): Promise<Buffer> {
  const key = randomBytes(KEY_BYTES);
  await writeAtomically(file, `polyverb-key-1 ${key.toString('base64')}\n`, { mode: 0o600 });
  return key;
}
