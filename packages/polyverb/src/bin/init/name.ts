import { basename, resolve } from 'node:path';

/** What follows from the name that `init` is given. */
export interface Names {
  readonly folder: string;
  /** As npm accepts it, with its scope. */
  readonly packageName: string;
  readonly commandName: string;
}

/** The project would depend on itself, or npm refuses the name. */
const TAKEN = new Set(['polyverb', 'zod', 'valibot', 'arktype', 'typescript', 'node_modules']);

const LONGEST = 214;

/** Reads `my-app`, `apps/My App`, `.` or `@acme/my-app`. */
export function parseName(given: string): Names {
  const [, scope = '', folder = given] = /^(@[a-z\d][a-z\d._-]*\/)([^/\\]+)$/.exec(given) ?? [];
  const commandName = basename(resolve(folder))
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mark}/gu, '')
    .replace(/[^a-z\d._]+/g, '-')
    .replace(/^[._-]+|[.-]+$/g, '');
  const packageName = scope + commandName;
  if (!given.trim() || !commandName) {
    throw new Error('must hold a Latin letter or a digit, from which to name the package');
  }
  if (TAKEN.has(packageName)) throw new Error('must not be the name of a package that it needs');
  if (packageName.length > LONGEST) throw new Error(`must have at most ${LONGEST} characters`);
  return { folder, packageName, commandName };
}
