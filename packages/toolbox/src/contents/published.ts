import type { JsonNode } from '../json-file.ts';
import type { Filter } from './tree.ts';

/** Keeps what `files` in a package.json names, and the folders that may hold some of it. */
export async function publishedBy(settings: JsonNode | undefined): Promise<Filter> {
  const files = settings?.get('files').value;
  if (!Array.isArray(files)) return () => false;
  const { Minimatch } = await import('minimatch');
  const patterns = files.map(String).map((written) => {
    const glob = written
      .replace(/^!?(\.?\/)?/, '')
      .replace(/\/+$/, '')
      .replace(/^\.?$/, '*');
    // As in npm, a bare name to leave out is left out at every depth.
    const lead = /^![^/]+\/?$/.test(written) ? '**/' : '';
    const matcher = new Minimatch(`${lead}${glob}{,/**}`, { dot: true, nocomment: true });
    return { matcher, keeps: !written.startsWith('!') };
  });
  return (path, isFolder) =>
    patterns.findLast(({ matcher, keeps }) => matcher.match(path, isFolder && keeps))?.keeps ??
    false;
}
