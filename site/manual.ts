import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './contents.ts';

/** Code comes first, so that what only looks like a link inside it is passed over. */
const CODE_OR_LINK =
  /^ *(`{3,})[\s\S]*?^ *\1$|`[^`\n]*`|\[([^\]]+)\]\((?!\w+:|#)([^)#]+)(#[^)]*)?\)/gm;

/** The site has only the manual, so a link to another file of the repository becomes its path. */
function forSite(page: string): string {
  const folder = posix.dirname(page);
  return readFileSync(join(root, page), 'utf8').replace(
    CODE_OR_LINK,
    (whole, _fence, text: string, target?: string, anchor = '') => {
      if (!target) return whole;
      const path = posix.join(folder, target);
      if (path.startsWith('docs/')) return whole;
      if (path === 'README.md') return `[${text}](${posix.relative(folder, 'index.md')}${anchor})`;
      const isPath = text.startsWith('`') && path.endsWith(text.slice(1, -1));
      return isPath ? `\`${path}\`` : `${text} (\`${path}\`)`;
    },
  );
}

/** Copies the README, as the home page, and these pages of `docs` into `folder`. */
export function writeManual(folder: string, pages: string[]): void {
  cpSync(join(root, 'docs'), join(folder, 'docs'), { recursive: true });
  writeFileSync(join(folder, 'index.md'), forSite('README.md'));
  for (const page of pages) writeFileSync(join(folder, page), forSite(page));
}
