import { fileURLToPath } from 'node:url';
import { quote, ValidationError } from '@polyverb/contracts';
import { resolvePath } from '@polyverb/lib-files';
import { isToolName } from '../manifest/manifest.ts';
import { expand, type Place, portable } from '../paths.ts';

/** Where a tool comes from. `file` is a folder or a tarball; `registry` is a local one. */
export type Source =
  | { readonly kind: 'file' | 'link'; readonly path: string }
  | { readonly kind: 'url'; readonly url: string }
  | { readonly kind: 'git'; readonly url: string; readonly ref?: string }
  | { readonly kind: 'registry'; readonly name: string }
  | ({ readonly kind: 'npm' } & Package);

/** A name, which may have a scope, and the versions that will do. */
export interface Package {
  readonly name: string;
  readonly range?: string;
}

/** A web address that does not tell whether it is a tarball's or a repository's. */
export interface Address {
  readonly kind: 'address';
  readonly url: string;
  readonly repository: Source;
}

/** What a person asks for: a source, or a name or an address that has yet to be looked up. */
export type Wanted = Source | Address | ({ readonly kind: 'name' } & Package);

const TARBALL = /\.(tgz|tar|tar\.gz)$/i;
const REPOSITORY = /\.git\/?$|^(github\.com|gitlab\.com|bitbucket\.org)(\/[^/]+){2}\/?$/i;
/** The range has no `:` or `/`, with which npm would take it for a path or a URL. */
const PACKAGE = /^((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:@([\w^~<>=*][\w^~<>=*.+| -]*))?$/i;

function packageOf(text: string): Package | undefined {
  const [, name, range] = (TARBALL.test(text) ? undefined : PACKAGE.exec(text)) ?? [];
  return name ? { name, range } : undefined;
}

function gitOf(text: string): Source | undefined {
  const [address = '', ...refs] = text.split('#');
  const url = address.replace(/^git\+/, '').replace(/^github:/, 'https://github.com/');
  const valid = /^((https?|ssh|git|file):\/\/|\w[\w.-]*@[\w.-]+:)[^-]/.test(url);
  return valid ? { kind: 'git', url, ref: refs.join('#') || undefined } : undefined;
}

function webSourceOf(url: string): Wanted | undefined {
  if (!URL.canParse(url)) return undefined;
  const { host, pathname } = new URL(url);
  if (TARBALL.test(pathname)) return { kind: 'url', url };
  const repository = gitOf(url);
  if (!repository || REPOSITORY.test(host + pathname)) return repository;
  return { kind: 'address', url, repository };
}

function read(text: string, place: Place): Wanted | undefined {
  const [, scheme, rest = ''] = /^([a-z][a-z+]+):(.*)$/s.exec(text) ?? [];
  if (scheme === 'npm') {
    const wanted = packageOf(rest);
    return wanted && { kind: 'npm', ...wanted };
  }
  if (scheme === 'registry') return isToolName(rest) ? { kind: 'registry', name: rest } : undefined;
  if (scheme === 'file' && /^\/\/.*(\.git\/?|#.*)$/.test(rest)) return gitOf(text);
  if (scheme === 'file' || scheme === 'link') {
    const url = scheme === 'file' && rest.startsWith('//');
    return { kind: scheme, path: url ? fileURLToPath(text) : resolvePath(place, rest) };
  }
  if (scheme === 'http' || scheme === 'https') return webSourceOf(text);
  if (scheme || /^(git\+)?\w[\w.-]*@[\w.-]+:/.test(text)) return gitOf(text);
  const named = packageOf(text);
  if (named) return { kind: 'name', ...named };
  return text && text[0] !== '@' ? { kind: 'file', path: expand(text, place) } : undefined;
}

/** Reads a source as a person or a lockfile writes it. Paths start in the place's folder. */
export function parseSource(text: string, place: Place): Wanted {
  const wanted = read(text, place);
  if (wanted) return wanted;
  throw new ValidationError(`${quote(withoutCredentials(text))} is no source of a tool`, {
    suggestions: ['Give a path, a tarball, a git URL, or a name with an optional @version.'],
  });
}

/** A text without the user and password of any web address in it. */
export function withoutCredentials(text: string): string {
  return text.replace(/(https?:\/\/)[^/\s]*@/g, '$1');
}

/** A source as it is recorded and shown. With a `base`, a path is written from there. */
export function formatSource(source: Source, base?: string): string {
  switch (source.kind) {
    case 'url':
      return withoutCredentials(source.url);
    case 'git':
      return `git+${withoutCredentials(source.url)}${source.ref ? `#${source.ref}` : ''}`;
    case 'registry':
      return `registry:${source.name}`;
    case 'npm':
      return `npm:${source.name}${source.range ? `@${source.range}` : ''}`;
    default:
      return `${source.kind}:${base ? portable(base, source.path) : source.path}`;
  }
}
