import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export interface Page {
  title: string;
  /** Its Markdown file, from the root of the site. */
  path: string;
  summary: string;
}

export interface Group {
  title: string;
  pages: Page[];
}

/** The manual's groups and their pages. The README's tables are the one list of them. */
export function manualGroups(): Group[] {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const manual = readme.split(/^## /m).find((section) => section.startsWith('The manual'));
  if (!manual) throw new Error('README.md needs a section "The manual" that lists the pages.');
  return manual
    .split(/^### /m)
    .slice(1)
    .map((section) => ({
      title: section.slice(0, section.indexOf('\n')).trim(),
      pages: Array.from(
        section.matchAll(/^\| \[(.+?)\]\((docs\/.+?)\) \| (.+) \|$/gm),
        ([, title = '', path = '', summary = '']) => ({ title, path, summary }),
      ),
    }));
}
