import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { build } from 'tsdown';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listeningProcess, send } from '../../../tests/support/servers.ts';
import { scratch } from '../../../tests/support/workspace.ts';
import { main } from './support.ts';

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find(existsSync);

const folder = scratch({ 'package.json': '{ "type": "module" }' });
let server = null;

// The server is a bundle in a folder without node_modules, as a user may ship it.
beforeAll(async () => {
  await build({
    config: false,
    entry: main,
    outDir: join(folder.path, 'dist'),
    fixedExtension: false,
    dts: false,
    deps: { alwaysBundle: [/./], onlyBundle: false },
    logLevel: 'error',
  });
  const words = ['dist/main.js', 'serve', '--base-path', '/api', '--token', 'sesame'];
  server = await listeningProcess(words, { cwd: folder.path });
});

afterAll(async () => {
  await server?.stop();
  folder.remove();
});

test("Scalar's script comes from the bundle, compressed for those who take that", async () => {
  const url = `${server.url}/_docs/scalar.js`;
  const compressed = await fetch(url);
  expect(compressed.headers.get('content-encoding')).toBe('gzip');
  const { text } = await send(url);
  expect(text.includes('createApiReference')).toBe(true);
  expect(text === (await compressed.text())).toBe(true);
});

test('the page asks for the token, sends a request, and asks no other host', async () => {
  expect(executablePath, 'Chromium must be on PATH').toBeDefined();
  const browser = await chromium.launch({
    executablePath,
    env: { ...process.env, HOME: folder.path },
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  try {
    const page = await browser.newPage();
    const asked = new Set();
    const complaints = [];
    page.on('request', (request) => asked.add(new URL(request.url()).origin));
    page.on('pageerror', (error) => complaints.push(error.message));
    // What the page's policy stops is no request, but was meant as one.
    page.on(
      'console',
      (line) => /https?:.*Security Policy/s.test(line.text()) && complaints.push(line.text()),
    );

    await page.goto(`${server.url}/_docs`);
    await page.getByLabel('This API needs a token').fill('sesame');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: /Test Request.*get \/users\/list/i }).click();
    const [response] = await Promise.all([
      page.waitForResponse(/\/api\/users\/list/),
      page.getByRole('button', { name: /^Send/ }).first().click(),
    ]);
    expect((await response.json()).result[0]).toEqual({ id: 0, name: 'ada' });
    await page.getByRole('dialog').getByText('"ada"').first().waitFor();
    expect([...asked]).toEqual([new URL(server.url).origin]);
    expect(complaints).toEqual([]);
  } finally {
    await browser.close();
  }
}, 120_000);
