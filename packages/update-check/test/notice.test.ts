import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withUpdateCheck } from '@polyverb/update-check';
import { ActionError, createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';

const NOTICE = '\nUpdate available: shop 1.9.0 → 1.10.0\n';

function cacheOf({ latest = '1.10.0', minutesAgo = 0, ...rest } = {}) {
  const askedAt = new Date(Date.now() - minutesAgo * 60_000);
  const question = { version: 1, packageName: 'shop', askedAt, ...rest };
  return `${JSON.stringify(question)}\n${JSON.stringify(latest)}\n`;
}

/** Runs with a cache and no npm on `PATH`, and tells what stderr got and whether it asked anew. */
async function runWith({ cache = cacheOf(), line = '', options, env, noTTY, ...rest } = {}) {
  using folder = scratch({ cache });
  const written = { output: '', error: '' };
  const writer = (name) =>
    Object.assign((text) => (written[name] += text), { isTTY: name !== noTTY });
  const runtime = {
    cwd: folder.path,
    env: { PATH: folder.path, NO_COLOR: '1', ...env },
    output: writer('output'),
    error: writer('error'),
  };
  const { exitCode } = await createProgram('shop')
    .configure({ version: '1.9.0' })
    .extend(withUpdateCheck({ packageName: 'shop', cache: 'cache', ...options }))
    .action(() => 'done')
    .command('fail', (c) => c.action(() => Promise.reject(new ActionError('no'))))
    .eval(line, { surface: 'cli', print: true, runtime, ...rest });
  const asked = readFileSync(join(folder.path, 'cache'), 'utf8') !== cache;
  return { stderr: written.error, exitCode, asked };
}

test('the notice is on stderr, after an error too, and leaves the exit code alone', async () => {
  expect(await runWith()).toEqual({ stderr: NOTICE, exitCode: 0, asked: false });
  expect(await runWith({ line: 'fail' })).toMatchObject({
    stderr: `error: no\n${NOTICE}`,
    exitCode: 1,
  });
});

test.each([
  ['1.9.0', '1.10.0', true],
  ['2.0.0-rc.1', '2.0.0', true],
  ['2.0.0-rc.2', '2.0.0-rc.10', true],
  ['2.0.0', '2.0.0-rc.1', false],
  ['1.10.0', '1.9.0', false],
  ['1.0.0', '1.0.0', false],
  ['1.0.0', '1.0.0+build', false],
  ['dev', '1.0.0', false],
  ['1.0.0', '9.0.0\x1b[2J', false],
])('with %j installed, %j is newer: %s', async (version, latest, newer) => {
  const { stderr } = await runWith({ cache: cacheOf({ latest }), options: { version } });
  expect(stderr).toBe(newer ? `\nUpdate available: shop ${version} → ${latest}\n` : '');
});

test.each([
  ['in CI', { env: { CI: 'true' } }],
  ['with stdout piped', { noTTY: 'output' }],
  ['with stderr piped', { noTTY: 'error' }],
  ['with --json', { line: '--json' }],
  ['with --format yaml', { line: '--format yaml' }],
  ['for a remote caller', { surface: 'mcp' }],
  ['with NO_UPDATE_NOTIFIER', { env: { NO_UPDATE_NOTIFIER: '1' } }],
  ['with its own variable', { env: { HUSH: '1' }, options: { disableEnvVar: 'HUSH' } }],
])('%s it neither speaks nor asks', async (_, setting) => {
  const cache = cacheOf({ minutesAgo: 1e6 });
  expect(await runWith({ cache, ...setting })).toEqual({ stderr: '', exitCode: 0, asked: false });
});

test.each([
  ['30m', 30],
  ['12h', 720],
  [undefined, 1440],
  ['1w', 10_080],
])('the interval %s is %i minutes', async (interval, minutes) => {
  const asked = async (minutesAgo) =>
    (await runWith({ cache: cacheOf({ minutesAgo }), options: { interval } })).asked;
  expect([await asked(minutes - 2), await asked(minutes + 2)]).toEqual([false, true]);
});

test.each([
  ['empty', ''],
  ['cut short', cacheOf().slice(0, 20)],
  ['binary', '\0\xff\0\0\x01'],
  ['null', 'null\n"9.0.0"'],
  ['about another package', cacheOf({ packageName: 'other' })],
  ['from another registry', cacheOf({ registry: 'http://127.0.0.1/' })],
])('a cache that is %s is replaced in silence', async (_, cache) => {
  expect(await runWith({ cache })).toEqual({ stderr: '', exitCode: 0, asked: true });
});

test('a cache from the future is due, and one of a later format is left alone', async () => {
  expect((await runWith({ cache: cacheOf({ minutesAgo: -60 }) })).asked).toBe(true);
  const cache = cacheOf({ version: 2, minutesAgo: 1e6 });
  expect(await runWith({ cache })).toEqual({ stderr: '', exitCode: 0, asked: false });
});

test('a cache that cannot be written is no failure', async () => {
  const options = { cache: 'cache/inside-a-file' };
  expect(await runWith({ options })).toMatchObject({ stderr: '', exitCode: 0 });
});

test('a stored cache opens', async () => {
  const cache = readFileSync(join(import.meta.dirname, 'fixtures/stored/cache-1'), 'utf8');
  expect((await runWith({ cache })).stderr).toBe(NOTICE);
});

test.each([
  [{ interval: 'daily' }, 'must be like 30m, 12h, 1d or 1w (got "daily")'],
  [{ registry: 'example' }, 'must be an http or https URL'],
  [{ packageName: '--help' }, 'must be the name of an npm package'],
  [{ packageName: undefined }, 'must be the name of an npm package'],
])("the author's mistake %j is named", (options, says) => {
  expect(() => withUpdateCheck({ packageName: 'shop', ...options })).toThrow(says);
});

test('a program without a version is told so', async () => {
  const program = createProgram('shop')
    .extend(withUpdateCheck({ packageName: 'shop' }))
    .action(() => {});
  await expect(program.run('')).rejects.toThrow('withUpdateCheck needs a version');
});
