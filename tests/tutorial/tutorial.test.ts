import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { onLoopback } from '../../packages/auth/test/support.ts';
import { succeed } from '../installs/project.ts';
import { pages } from '../support/markdown.ts';
import { tarballs } from '../support/tarballs.ts';
import { exchangesOf } from '../support/transcript.ts';
import { root } from '../support/workspace.ts';
import { Reader } from './reader.ts';

const { blocks } = pages.find(({ name }) => name === join('docs', 'tutorial.md'));

/** Gives a function that puts free ports in the place of those that the page shows. */
async function freePortsFor(...shown) {
  const servers = await Promise.all(shown.map(() => onLoopback(() => () => {})));
  await Promise.all(servers.map(({ stop }) => stop()));
  const pattern = new RegExp(`\\b(${shown.join('|')})\\b`, 'g');
  return (text) => text.replace(pattern, (port) => new URL(servers[shown.indexOf(port)].url).port);
}

async function npmSettings() {
  const setting = async (name) => (await succeed(root, 'npm', ['config', 'get', name])).trim();
  return {
    npm_config_userconfig: await setting('userconfig'),
    npm_config_cache: await setting('cache'),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
}

let reader: Reader;
beforeAll(async () => {
  reader = new Reader({ tarballs: await tarballs(), npm: await npmSettings() });
});
afterAll(() => reader?.close());

test('every step of the tutorial does what the page shows', async () => {
  const withFreePorts = await freePortsFor('3000', '4000');
  expect(blocks.map(({ language }) => language)).toContain('console');
  for (const { language, title, code } of blocks) {
    const text = withFreePorts(code);
    if (title) reader.write(title, text);
    for (const { command, output } of language === 'console' ? exchangesOf(text) : [])
      await reader.type(command, output);
  }
}, 300_000);

test("its report is written when the schedule's time comes", async () => {
  const source = readFileSync(join(reader.cwd, 'src/report.ts'), 'utf8');
  reader.write('src/report.ts', source.replace('0 9 * * MON', '* * * * * *'));
  await reader.type('rm report-*.txt', '');
  const worker = 'env POLYVERB_JOBS=often.sqlite node src/main.ts jobs worker &';
  await reader.type(worker, '...report: succeeded...');
  await reader.type('ls report-*.txt', 'report-...txt');
}, 120_000);
