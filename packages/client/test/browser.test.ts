import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../tests/support/workspace.ts';
import { listening } from '../../serve/test/support.ts';
import { program } from './program.ts';

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find(existsSync);

const { outputFiles } = await build({
  entryPoints: [join(root, 'packages/client/dist/index.js')],
  ...{ bundle: true, minify: true, write: false, platform: 'browser', globalName: 'polyverb' },
});
const script = outputFiles[0].text;

test('with its errors, it is under 3 kB gzipped', () => {
  expect(gzipSync(script).length).toBeLessThan(3000);
});

test.skipIf(!executablePath)(
  'a page of another origin calls, streams and sends files',
  async () => {
    const site = createServer((_, response) =>
      response.setHeader('content-type', 'text/html').end(`<script>${script}</script>`),
    );
    await once(site.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => site.close().closeAllConnections());
    const origin = `http://127.0.0.1:${site.address().port}`;
    await using server = await listening(program, { token: 'sesame', cors: origin });
    await using browser = await chromium.launch({ executablePath });
    const page = await browser.newPage();
    await page.goto(origin);
    const seen = await page.evaluate(async (url) => {
      const api = globalThis.polyverb.createClient(url, { token: 'sesame', fetch }).api();
      const file = await api.join({
        parts: [new File(['a'], 'a'), new Blob(['b'])],
        name: 'é.json',
      });
      const invalid = await api.tasks.add({ title: '' }).catch((error) => error);
      return {
        due: (await api.tasks.add({ title: 'a', due: new Date(0) })).due,
        items: (await Array.fromAsync(await api.count())).length,
        file: [file.name, await file.text()],
        invalid: [invalid instanceof globalThis.polyverb.ValidationError, invalid.issues[0].path],
        wait: await api.busy().catch((error) => error.headers['retry-after']),
      };
    }, server.url);
    expect(seen).toEqual({
      due: '1970-01-01T00:00:00.000Z',
      items: 1,
      file: ['é.json', 'ab'],
      invalid: [true, ['title']],
      wait: '5',
    });
  },
  60_000,
);
