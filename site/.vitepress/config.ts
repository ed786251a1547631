import { readFileSync } from 'node:fs';
import { defineConfig, type MarkdownRenderer } from 'vitepress';
import type { Group } from '../contents.ts';

const { description, groups }: { description: string; groups: Group[] } = JSON.parse(
  readFileSync(new URL('../.scratch/contents.json', import.meta.url), 'utf8'),
);

/** The anchor that a heading has in a repository's view, so that one link works in both. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

function renderCode(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;
  const { fence } = rules;
  // Without `v-pre`, Vue would take the `{{ }}` of a routine for its own.
  rules.code_inline = (tokens, at) => `<code v-pre>${escapeHtml(tokens[at]?.content ?? '')}</code>`;
  rules.fence = (tokens, at, ...rest) => {
    const title = /title="(.+?)"/.exec(tokens[at]?.info ?? '')?.[1];
    const caption = title ? `<p class="file-name">${escapeHtml(title)}</p>` : '';
    return caption + fence?.(tokens, at, ...rest);
  };
}

export default defineConfig({
  title: 'Polyverb',
  description,
  srcDir: '.scratch',
  cacheDir: '.scratch/.cache',
  outDir: 'dist',
  metaChunk: true,
  // An empty icon keeps a browser from asking for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { anchor: { slugify }, config: renderCode },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  transformPageData(page) {
    if (page.relativePath.startsWith('api/')) page.frontmatter.pageClass = 'reference';
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/docs/getting-started', activeMatch: '^/docs/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: groups.map(({ title, pages }) => ({
      text: title,
      collapsed: pages.every(({ path }) => path.startsWith('api/')),
      items: pages.map((page) => ({ text: page.title, link: `/${page.path}` })),
    })),
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        // The reference is searched by its names and prose. Its signatures would only add noise.
        _render: (text, env, markdown) =>
          markdown.render(
            env.relativePath.startsWith('api/') ? text.replace(/^```[\s\S]*?^```/gm, '') : text,
            env,
          ),
        miniSearch: {
          searchOptions: { boostDocument: (id: string) => (id.startsWith('/api/') ? 0.4 : 1) },
        },
      },
    },
  },
});
