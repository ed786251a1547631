import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { PolyverbError } from '@polyverb/contracts';

const VERSION = 1;
const CIPHER = 'aes-256-gcm';
const TAG = { authTagLength: 16 };

/** Where a vault's key comes from. The numbers are scrypt's. */
export type KeySource =
  | { readonly from: 'file' }
  | {
      readonly from: 'passphrase';
      readonly salt: string;
      readonly N: number;
      readonly r: number;
      readonly p: number;
    };

/** A vault as it is stored. Its bytes are in base64. */
export interface Envelope {
  readonly version: typeof VERSION;
  readonly key: KeySource;
  /** Tells a wrong key from damaged data, which the cipher alone cannot. */
  readonly keyCheck: string;
  readonly nonce: string;
  readonly tag: string;
  readonly data: string;
}

/** The error for a vault that cannot be read. Nothing ever replaces such a file. */
export function damaged(file: string, reason: string, cause?: unknown): PolyverbError {
  return new PolyverbError(`the vault ${file} is damaged: ${reason}`, {
    code: 'vault_damaged',
    suggestions: ['Restore it from a backup, or move it away to start a new one.'],
    cause,
  });
}

function isKeySource(key: unknown): boolean {
  const { from, salt, N, r, p } = Object(key);
  if (from === 'file') return true;
  // Bounded, so that a damaged number cannot ask for all the memory or all day.
  const within = (value: number, most: number): boolean =>
    Number.isInteger(value) && value >= 1 && value <= most;
  return (
    from === 'passphrase' &&
    typeof salt === 'string' &&
    within(Math.log2(N), 20) &&
    within(r, 8) &&
    within(p, 16)
  );
}

/** Reads the text of a vault, without decrypting it. */
export function parseEnvelope(text: string, file: string): Envelope {
  let stored: Record<string, unknown>;
  try {
    stored = Object(JSON.parse(text));
  } catch (cause) {
    throw damaged(file, 'it is not JSON', cause);
  }
  const { version, key, keyCheck, nonce, tag, data } = stored;
  if (typeof version === 'number' && version > VERSION) {
    throw new PolyverbError(
      `the vault ${file} has format ${version}, and this version knows only ${VERSION}`,
      {
        code: 'vault_too_new',
        suggestions: ['Update Polyverb.'],
      },
    );
  }
  const whole =
    version === VERSION &&
    isKeySource(key) &&
    [keyCheck, nonce, tag, data].every((part) => typeof part === 'string');
  if (!whole) throw damaged(file, 'a part of it is missing');
  return stored as unknown as Envelope;
}

const checkOf = (key: Buffer): string =>
  createHmac('sha256', key).update('polyverb vault').digest('base64');

/** Whether a vault was sealed with this key. */
export function fits(envelope: Envelope, key: Buffer): boolean {
  return envelope.keyCheck === checkOf(key);
}

/** Encrypts the secrets, names and all, under a fresh nonce. */
export function seal(
  secrets: ReadonlyMap<string, string>,
  source: KeySource,
  key: Buffer,
): Envelope {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key, nonce, TAG);
  const data = Buffer.concat([cipher.update(JSON.stringify([...secrets])), cipher.final()]);
  return {
    version: VERSION,
    key: source,
    keyCheck: checkOf(key),
    nonce: nonce.toString('base64'),
    tag: cipher.getAuthTag().toString('base64'),
    data: data.toString('base64'),
  };
}

/** Decrypts the secrets. */
export function unseal(
  { nonce, tag, data }: Envelope,
  key: Buffer,
  file: string,
): Map<string, string> {
  try {
    const decipher = createDecipheriv(CIPHER, key, Buffer.from(nonce, 'base64'), TAG);
    decipher.setAuthTag(Buffer.from(tag, 'base64'));
    return new Map(
      JSON.parse(Buffer.concat([decipher.update(data, 'base64'), decipher.final()]).toString()),
    );
  } catch (cause) {
    throw damaged(file, 'its contents were changed', cause);
  }
}
