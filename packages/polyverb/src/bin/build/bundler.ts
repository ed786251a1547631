import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ActionError, type Runtime } from 'polyverb';
import type * as Rolldown from 'rolldown';
import manifest from '../../../package.json' with { type: 'json' };
import { foldersAbove } from './packages.ts';

const MANAGERS = [
  { name: 'pnpm', add: 'pnpm add -D', locks: ['pnpm-lock.yaml'] },
  { name: 'yarn', add: 'yarn add -D', locks: ['yarn.lock'] },
  { name: 'bun', add: 'bun add -D', locks: ['bun.lock', 'bun.lockb'] },
  { name: 'deno', add: 'deno add -D --npm', locks: ['deno.lock'] },
  { name: 'npm', add: 'npm install -D', locks: ['package-lock.json'] },
];

const RANGE = manifest.peerDependencies.rolldown;

/** Rolldown, from beside Polyverb or, where Polyverb is installed globally, from the project. */
export async function loadBundler(entry: string, env: Runtime['env']): Promise<typeof Rolldown> {
  const [major, minor = 0] = numbersOf(RANGE);
  let found = 'is not installed';
  for (const from of [import.meta.url, entry]) {
    const path = locate(from);
    if (path === undefined) continue;
    const bundler: typeof Rolldown = await import(pathToFileURL(path).href);
    const [itsMajor, itsMinor = 0] = numbersOf(bundler.VERSION);
    if (itsMajor === major && itsMinor >= minor) return bundler;
    found = `is installed in version ${bundler.VERSION}, not ${RANGE}`;
  }
  throw new ActionError(`polyverb build needs the bundler rolldown, which ${found}`, {
    code: 'no_bundler',
    suggestions: [`Install it: ${addCommand(entry, env)} rolldown@${major}`],
  });
}

/** The parts of a version. */
export const numbersOf = (version: string): number[] => (version.match(/\d+/g) ?? []).map(Number);

function locate(from: string): string | undefined {
  try {
    return createRequire(from).resolve('rolldown');
  } catch {
    return undefined;
  }
}

/** The lockfile counts first, since people run `npx` in a project of any package manager. */
export function addCommand(entry: string, env: Runtime['env']): string | undefined {
  const locked = foldersAbove(entry).flatMap((folder) =>
    MANAGERS.filter(({ locks }) => locks.some((lock) => existsSync(join(folder, lock)))),
  );
  const running = MANAGERS.find(({ name }) => env.npm_config_user_agent?.startsWith(`${name}/`));
  return (locked[0] ?? running ?? MANAGERS.at(-1))?.add;
}
