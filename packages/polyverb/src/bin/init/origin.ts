import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { quote, ValidationError } from 'polyverb';
import manifest from '../../../package.json' with { type: 'json' };

/** Where a new project gets Polyverb from. */
export interface Origin {
  readonly kind: 'registry' | 'tarballs' | 'git';
  /** What to write in package.json, for `polyverb` and each sibling that has to be named. */
  readonly specs: Readonly<Record<string, string>>;
  /** The releases that a plugin says it works with. */
  readonly range: string;
}

const PACKAGES = [
  'polyverb',
  ...Object.keys(manifest.dependencies).filter((name) => name.startsWith('@polyverb/')),
];

const range = `^${manifest.version}`;

/** Reads `--from`. */
export function originOf(from: string | undefined, cwd: string): Origin {
  if (from === undefined) return { kind: 'registry', specs: { polyverb: range }, range };
  const url = gitSpec(from);
  if (url) return { kind: 'git', specs: { polyverb: url }, range };
  return { kind: 'tarballs', specs: tarballsIn(from, resolve(cwd, from)), range };
}

/** npm takes a plain `https:` or `file:` URL for a tarball or a folder, so it is told that it is git. */
function gitSpec(from: string): string | undefined {
  if (/^(git\+\w+|git|github|gitlab|bitbucket):/.test(from)) return from;
  if (/^[\w.-]+@[\w.-]+:/.test(from)) return `git+ssh://${from}`;
  if (!/^(https?|ssh|file):\/\//.test(from)) return undefined;
  if (/\.(tgz|tar\.gz)$/.test(from)) throw refusal(from, 'is one tarball, not a folder of them');
  return `git+${from}`;
}

function tarballsIn(from: string, folder: string): Record<string, string> {
  let files: string[];
  try {
    files = readdirSync(folder);
  } catch {
    throw refusal(from, 'is neither a folder that can be read nor a git URL');
  }
  const specs = PACKAGES.map((name) => {
    const stem = name.replace('@', '').replace('/', '-');
    const found = files.filter((file) => /^(.+?)-\d+\.\d+\.\d+.*\.tgz$/.exec(file)?.[1] === stem);
    const [file, second] = found;
    if (file === undefined) throw refusal(from, `has no tarball of ${name}`);
    if (second !== undefined) {
      const both = `${quote(file)} and ${quote(second)}`;
      throw refusal(from, `has two versions of ${name}`, `Remove one of ${both}.`);
    }
    return [name, `file:${join(folder, file).replaceAll(sep, '/')}`];
  });
  return Object.fromEntries(specs);
}

function refusal(
  from: string,
  reason: string,
  cure = 'In a checkout of Polyverb, "npm run tarballs" fills the folder dist/tarballs.',
): ValidationError {
  const message = `--from ${quote(from)} ${reason}`;
  return new ValidationError([{ path: ['from'], kind: 'invalid', message, suggestions: [cure] }]);
}
