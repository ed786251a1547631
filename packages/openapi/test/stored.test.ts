import { existsSync, readdirSync, readFileSync, readlinkSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { openApiImporter } from '@polyverb/openapi/importer';
import { runCommand } from '@polyverb/testkit';
import { createProgram } from 'polyverb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { serving } from './support.ts';

const stored = join(import.meta.dirname, 'fixtures/stored/index-1');
const text = readFileSync(join(stored, 'openapi.jsonl'), 'utf8');

test('an index of version 1 opens whole', async () => {
  const { url: baseUrl, requests } = await serving();
  const program = createProgram('app').extend(
    openApiImporter.open({ name: 'pets', baseUrl }, stored),
  );
  const run = (line) => runCommand(program, line, { env: { PETS_API_KEY: 'key' } });
  expect((await run('pets --help')).stdout).toMatch(/The café’s pets[\s\S]*save +Save a pet/);
  expect((await run('pets save 7 --name Rex --mother {}')).stderr).toContain('name is required');
  await run('pets save 7 --tags a --tags b --name Rex --mother.name Lady');
  await program.run('post-photo', { photo: new File(['x'], 'a.png') });
  expect(requests).toMatchObject([
    {
      url: '/pets/7?tags=a%7Cb',
      headers: { 'x-key': 'key' },
      body: '{"name":"Rex","mother":{"name":"Lady"}}',
    },
    { url: '/photo', body: expect.stringContaining('name="photo"; filename="a.png"') },
  ]);
});

test.each([
  [
    text.replace('"indexVersion":1', '"indexVersion":2'),
    'of a version that this Polyverb cannot read',
  ],
  [text.slice(0, 20), 'is damaged'],
])('one that is newer or damaged is an error: %#', (content, message) => {
  using folder = scratch({ 'openapi.jsonl': content });
  expect(() => openApiImporter.open({ name: 'pets' }, folder.path)).toThrow(message);
});

test.each([0, 5000])('a program keeps its index when that is replaced after %i ms', async (ms) => {
  const padded = text.replace('"headers"', `"padding":"${'é'.repeat(50_000)}","headers"`);
  using folder = scratch({ 'openapi.jsonl': padded, update: 'another index' });
  const index = join(folder.path, 'openapi.jsonl');
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const program = createProgram('app').extend(openApiImporter.open({ name: 'pets' }, folder.path));
  vi.advanceTimersByTime(ms);
  vi.useRealTimers();
  expect(openFiles().includes(index)).toBe(ms === 0);
  renameSync(join(folder.path, 'update'), index);
  expect((await runCommand(program, 'pets save --help')).stdout).toContain('--name');
});

function openFiles() {
  const links = readdirSync('/proc/self/fd').map((fd) => `/proc/self/fd/${fd}`);
  return links.filter((link) => existsSync(link)).map((link) => readlinkSync(link));
}
