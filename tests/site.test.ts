import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packages, root, run } from './support/workspace.ts';

const dist = join(root, 'site/dist');
const read = (path) => readFileSync(join(dist, path), 'utf8');

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find(existsSync);

const HERE = 'http://site.invalid';
const pages = new Map();

beforeAll(async () => {
  const { code, stdout, stderr } = await run('pnpm', ['run', 'site'], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  expect(code, `${stdout}${stderr}`).toBe(0);
  for (const path of readdirSync(dist, { recursive: true })) {
    if (path.endsWith('.html')) pages.set(`/${path}`, read(path));
  }
});

const addressesIn = (path, pattern) =>
  Array.from(pages.get(path).matchAll(pattern), ([, address]) => new URL(address, HERE + path));

function leadsSomewhere({ pathname, hash }) {
  const path = pathname.replace(/\/$/, '/index.html');
  if (!hash) return existsSync(join(dist, path));
  return pages.get(path)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`) ?? false;
}

test('every link and anchor within the site leads somewhere', () => {
  const links = [...pages.keys()].flatMap((path) =>
    addressesIn(path, /<\w[^<>]* (?:href|src)="([^"]+)"/g)
      .filter(({ origin }) => origin === HERE)
      .map((url) => ({ path, url })),
  );
  expect(links.length).toBeGreaterThan(1000);
  const broken = links.filter(({ url }) => !leadsSomewhere(url));
  expect(broken.map(({ path, url }) => `${path}: ${url.pathname}${url.hash}`)).toEqual([]);
});

test('no page or style loads anything from another host', () => {
  const loaded = [...pages.keys()].flatMap((path) =>
    addressesIn(path, /<(?!a )\w[^<>]* (?:href|src)="(?!data:)([^"]+)"/g),
  );
  expect(new Set(loaded.map(({ origin }) => origin))).toEqual(new Set([HERE]));
  const styles = loaded.map(({ pathname }) => pathname).filter((path) => path.endsWith('.css'));
  for (const path of new Set(styles)) {
    expect(read(path)).not.toMatch(/(url\(|@import)\s*["']?(https?:)?\/\//);
  }
});

test('the sidebar and llms.txt have every page, and llms.txt links to its Markdown', () => {
  const paths = [...pages.keys()].filter((path) => /^\/(docs|api)\//.test(path));
  const listed = read('llms.txt').match(/(?<=^- \[.+?\]\()[^)]+/gm);
  expect(listed.toSorted()).toEqual(
    paths.map((path) => path.replace(/^\/(.+)html$/, '$1md')).sort(),
  );
  for (const path of listed) expect(read(path)).toMatch(/^# /);
  const [sidebar] = /<aside class="VPSidebar[\s\S]*?<\/aside>/.exec(pages.get('/index.html'));
  expect(paths.filter((path) => !sidebar.includes(`"${path}"`))).toEqual([]);
});

test.each(packages)(
  'the reference names every value that $manifest.name exports',
  async ({ folder, manifest }) => {
    const reference = (name) => join(dist, 'api', `${name.replaceAll('/', '-')}.md`);
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      if (!target.default) continue;
      const own = manifest.name.replace('@polyverb/', '') + subpath.slice(1);
      const repeated = [subpath.slice(2), `repl${subpath.slice(1)}`];
      const page = readFileSync([own, ...repeated].map(reference).find(existsSync), 'utf8');
      const values = Object.keys(await import(pathToFileURL(join(folder, target.default)).href));
      const headings = page.replaceAll('\\', '').match(/(?<=^### (~~)?|^- \[)\w+/gm) ?? [];
      const foreign = page.split('## From other libraries')[1]?.match(/(?<=`)\w+(?=`)/g) ?? [];
      const named = [...headings, ...foreign];
      const missing = values.filter((name) => !name.startsWith('$') && !named.includes(name));
      expect(missing, own).toEqual([]);
    }
  },
);

describe.skipIf(!executablePath)('in a browser, at the width of a phone', () => {
  let server = null;
  let browser = null;
  let page = null;
  const faults = [];

  beforeAll(async () => {
    const { serve } = await import('../site/preview.ts');
    server = await serve(dist);
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage({ viewport: { width: 375, height: 740 } });
    page.on('pageerror', (error) => faults.push(error.message));
    await page.route(
      (url) => url.origin !== server.url,
      (route) => {
        faults.push(`asked for ${route.request().url()}`);
        return route.abort();
      },
    );
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  test('a search leads to a page, which fits the screen', async () => {
    await page.goto(server.url);
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('lockfile');
    await page.locator('.result[href^="/docs/tools.html"]').first().click();
    await page.getByRole('heading', { level: 1, name: 'Tools' }).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(faults).toEqual([]);
  });
});
