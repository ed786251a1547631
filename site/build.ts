// Builds the manual and the API reference into `site/dist`. With `--serve`, it then shows them.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import { manualGroups, root } from './contents.ts';
import { llmsText } from './llms.ts';
import { writeManual } from './manual.ts';
import { serve } from './preview.ts';
import { writeReference } from './reference.ts';

const { values } = parseArgs({ options: { serve: { type: 'boolean' } } });
const site = join(root, 'site');
const sources = join(site, '.scratch');
const out = join(site, 'dist');

const { description } = JSON.parse(
  readFileSync(join(root, 'packages/polyverb/package.json'), 'utf8'),
);
const manual = manualGroups();

rmSync(sources, { recursive: true, force: true });
writeManual(
  sources,
  manual.flatMap(({ pages }) => pages.map(({ path }) => path)),
);
const groups = [...manual, { title: 'API reference', pages: await writeReference(sources) }];
writeFileSync(join(sources, 'contents.json'), JSON.stringify({ description, groups }));

await build(site);

for (const name of ['index.md', 'docs', 'api']) {
  cpSync(join(sources, name), join(out, name), { recursive: true });
}
writeFileSync(join(out, 'llms.txt'), llmsText(description, groups));

if (values.serve) console.log(`The site is at ${(await serve(out)).url}`);
else console.log('The site is in site/dist. To read it, run: npm run docs -- --serve');
