import { basename, resolve, sep } from 'node:path';
import { quote, ValidationError } from 'polyverb';

/** What follows from the name that `init` is given. */
export interface Names {
  readonly folder: string;
  /** As npm accepts it, with its scope. */
  readonly packageName: string;
  readonly commandName: string;
}

/** The project would depend on itself, or npm refuses the name. */
const TAKEN = new Set(['polyverb', 'zod', 'valibot', 'arktype', 'typescript', 'node_modules']);

/** A tool's name may be no longer. */
const LONGEST = 100;

function read(given: string, cwd: string): Names {
  const [, scope = '', folder = given] = /^(@[a-z\d][a-z\d._-]*\/)([^/\\]+)$/.exec(given) ?? [];
  const commandName = basename(resolve(cwd, folder))
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mark}/gu, '')
    .replace(/[^a-z\d._]+/g, '-')
    .replace(/^[._-]+|[._-]+$/g, '');
  return { folder, packageName: scope + commandName, commandName };
}

function faultOf({ folder, packageName, commandName }: Names): string | undefined {
  if (!folder.trim() || !commandName) {
    return 'must hold a Latin letter or a digit, from which to name the package';
  }
  if (TAKEN.has(packageName)) return 'must not be the name of a package that it needs';
  return packageName.length > LONGEST ? `must have at most ${LONGEST} characters` : undefined;
}

/** Refuses a name early, so that a prompt can ask again. What `.` and `..` name is judged later. */
export function checkName(given: string): string {
  const fault = /(^|[/\\])\.\.?[/\\]*$/.test(given) ? undefined : faultOf(read(given, sep));
  if (fault) throw new Error(fault);
  return given;
}

/** Reads `my-app`, `apps/My App`, `.` or `@acme/my-app`. */
export function namesOf(given: string, cwd: string): Names {
  const names = read(given, cwd);
  const fault = faultOf(names);
  if (!fault) return names;
  throw new ValidationError(`the name of the folder ${quote(resolve(cwd, given))} ${fault}`, {
    suggestions: ['Name a new folder, as in "polyverb init my-app".'],
  });
}
