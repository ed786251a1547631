import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { quote, ValidationError } from 'polyverb';
import liteManifest from '../../../../lite/package.json' with { type: 'json' };
import manifest from '../../../package.json' with { type: 'json' };

/** Where a new project gets Polyverb from. */
export interface Origin {
  readonly kind: 'registry' | 'tarballs' | 'git';
  /** What to write in package.json, for `polyverb` and each sibling that has to be named. */
  readonly specs: Readonly<Record<string, string>>;
  /** The releases that a plugin says it works with. */
  readonly range: string;
}

/** `polyverb` has the test kit as a subpath. Beside `@polyverb/lite`, it is a package of its own. */
export const TESTKIT = '@polyverb/testkit';

const range = `^${manifest.version}`;

/** Reads `--from`. */
export function originOf(from: string | undefined, cwd: string, lite: boolean): Origin {
  const { name, dependencies } = lite ? liteManifest : manifest;
  const imported = lite ? [name, TESTKIT] : [name];
  if (from === undefined) {
    return {
      kind: 'registry',
      specs: Object.fromEntries(imported.map((one) => [one, range])),
      range,
    };
  }
  const url = gitSpec(from);
  if (url && lite)
    throw refusal(
      from,
      'is a git URL, which gives the whole of polyverb, so --lite needs tarballs',
    );
  if (url) return { kind: 'git', specs: { polyverb: url }, range };
  const siblings = Object.keys(dependencies).filter((one) => one.startsWith('@polyverb/'));
  const specs = tarballsIn(from, resolve(cwd, from), [...imported, ...siblings]);
  return { kind: 'tarballs', specs, range };
}

/** npm takes a plain `https:` or `file:` URL for a tarball or a folder, so it is told that it is git. */
function gitSpec(from: string): string | undefined {
  if (/^(git\+\w+|git|github|gitlab|bitbucket):/.test(from)) return from;
  if (/^[\w.-]+@[\w.-]+:/.test(from)) return `git+ssh://${from}`;
  if (!/^(https?|ssh|file):\/\//.test(from)) return undefined;
  if (/\.(tgz|tar\.gz)$/.test(from)) throw refusal(from, 'is one tarball, not a folder of them');
  return `git+${from}`;
}

function tarballsIn(
  from: string,
  folder: string,
  names: readonly string[],
): Record<string, string> {
  let files: string[];
  try {
    files = readdirSync(folder);
  } catch {
    throw refusal(from, 'is neither a folder that can be read nor a git URL');
  }
  const specs = names.map((name) => {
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
