import { dirname, join } from 'node:path';
import type { Runtime } from '@polyverb/contracts';
import { readText, resolvePath, storeOf } from '@polyverb/lib-files';
import type { Settings } from './options.ts';

// The file has two JSON values: a first line that says what was asked and when, then npm's answer.
const FORMAT = 1;

/** What the last check left. */
export interface Cached {
  /** Whether it is time to ask again. */
  readonly due: boolean;
  /** Missing while npm is at work, and after it has failed. */
  readonly latest?: string;
}

/** Where this package's answer is kept. */
export function cachePath({ cache, packageName }: Settings, runtime: Runtime): string {
  if (cache) return resolvePath(runtime, cache);
  return join(storeOf(runtime, true).folder, 'update-check', packageName.replace('/', '+'));
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Reads the cache. One that is missing, damaged or about something else is due. */
export async function readCache(path: string, settings: Settings): Promise<Cached> {
  const text = await readText(path, { maxBytes: 2 ** 16 }).catch(() => '');
  const [question = '', ...answer] = text.trim().split(/[\r\n]/);
  const { version, packageName, registry, askedAt } = Object(parsed(question));
  if (version > FORMAT) return { due: false };
  if (packageName !== settings.packageName || registry !== settings.registry) return { due: true };
  const age = Date.now() - Date.parse(askedAt);
  const due = !(age >= 0 && age < settings.interval);
  const [latest] = [parsed(answer.join(''))].flat();
  return typeof latest === 'string' ? { due, latest } : { due };
}

/** Starts the cache anew, and lends it, open, to whoever is to add the answer. */
export function renewCache(
  path: string,
  { packageName, registry }: Settings,
  answerInto: (descriptor: number) => void,
): void {
  const { closeSync, mkdirSync, openSync, writeSync } = process.getBuiltinModule('node:fs');
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(path, 'w');
  try {
    const question = { version: FORMAT, packageName, registry, askedAt: new Date() };
    writeSync(descriptor, `${JSON.stringify(question)}\n`);
    answerInto(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
