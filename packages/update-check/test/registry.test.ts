import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openTerminal } from '../../../tests/support/terminal.ts';
import { scratch } from '../../../tests/support/workspace.ts';

const patience = { timeout: 60_000 };

/** A registry whose every package is at 1.10.0. It answers once `ready` has resolved. */
async function openRegistry(ready?) {
  const requests = [];
  const server = createServer(async ({ url, headers }, response) => {
    const name = decodeURIComponent(url.slice(1));
    requests.push({ name, authorization: headers.authorization });
    await ready;
    const versions = { '1.10.0': { name, version: '1.10.0' } };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ name, 'dist-tags': { latest: '1.10.0' }, versions }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  const host = `//127.0.0.1:${server.address().port}/`;
  return { host, url: `http:${host}`, requests, close };
}

/** Someone with this `.npmrc`, who runs the program in a terminal. */
function user(npmrc, options = {}, { files = {}, env = {} } = {}) {
  const home = scratch({ '.npmrc': npmrc.join('\n'), 'work/package.json': '{}', ...files });
  onTestFinished(home.remove);
  const name = options.packageName?.replace('/', '+') ?? 'shop';
  return {
    cache: () => readFileSync(join(home.path, '.polyverb/update-check', name), 'utf8'),
    async run() {
      using terminal = openTerminal(
        process.execPath,
        [join(import.meta.dirname, 'fixtures/app.js')],
        {
          cwd: join(home.path, 'work'),
          env: { HOME: home.path, OPTIONS: JSON.stringify(options), ...env },
        },
      );
      expect(await terminal.exited()).toBe(0);
      return terminal.screen();
    },
  };
}

test('a run ends before the registry answers, and a later one gives the notice', async () => {
  const { promise, resolve: answer } = Promise.withResolvers();
  const registry = await openRegistry(promise);
  const { run, cache } = user([`registry=${registry.url}`]);
  expect(await run()).toBe('done');
  await expect.poll(() => registry.requests.length, patience).toBe(1);
  expect(await run()).toBe('done');
  answer();
  await expect.poll(cache, patience).toContain('"1.10.0"');
  const answered = cache();
  expect(await run()).toBe('done\n\nUpdate available: shop 1.9.0 → 1.10.0');
  expect(cache()).toBe(answered);
  expect(registry.requests).toEqual([{ name: 'shop' }]);
});

test("the user's registry and token for a scope are used, and not a project's", async () => {
  const [scoped, other] = [await openRegistry(), await openRegistry()];
  const { run, cache } = user(
    [`registry=${other.url}`, `@acme:registry=${scoped.url}`, `${scoped.host}:_authToken=abc`],
    { packageName: '@acme/shop' },
    { files: { 'work/.npmrc': `@acme:registry=${other.url}` } },
  );
  await run();
  await expect.poll(cache, patience).toContain('"1.10.0"');
  expect(scoped.requests).toEqual([{ name: '@acme/shop', authorization: 'Bearer abc' }]);
  expect(other.requests).toEqual([]);
});

test.each(['shop', '@acme/shop'])("the author's registry for %s wins", async (packageName) => {
  const [authors, users] = [await openRegistry(), await openRegistry()];
  const { run, cache } = user([`registry=${users.url}`, `@acme:registry=${users.url}`], {
    packageName,
    registry: authors.url,
  });
  await run();
  await expect.poll(cache, patience).toContain('"1.10.0"');
  expect(await run()).toContain(`Update available: ${packageName} `);
  expect(users.requests).toEqual([]);
});

test('offline, it is silent, and waits out the interval', async () => {
  const registry = await openRegistry();
  registry.close();
  const { run, cache } = user([`registry=${registry.url}`]);
  expect(await run()).toBe('done');
  await expect.poll(cache, patience).toMatch(/ECONNREFUSED[\s\S]*^}$/m);
  const failed = cache();
  expect(await run()).toBe('done');
  expect(cache()).toBe(failed);
});
