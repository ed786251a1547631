import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readText } from './read.ts';

const folder = mkdtempSync(join(tmpdir(), 'polyverb-read-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('reads up to the limit, and past it names the option that raises it', async () => {
  const path = join(folder, 'large');
  writeFileSync(path, 'é'.repeat(100_000));
  expect(await readText(path, { maxBytes: 200_000 })).toBe('é'.repeat(100_000));
  const options = { file: 'large', maxBytes: 199_999, raisedBy: { maxBytes: '--max-bytes' } };
  await expect(readText(path, options)).rejects.toMatchObject({
    message: 'large: the file is larger than the limit of 199999 bytes',
    suggestions: ['Make it smaller, or raise --max-bytes.'],
    exitCode: 2,
  });
});

test('the limit is 10 MiB by default', async () => {
  const path = join(folder, 'huge');
  writeFileSync(path, 'x'.repeat(10 * 2 ** 20 + 1));
  await expect(readText(path)).rejects.toThrow('larger than the limit of 10 MiB');
});

test.skipIf(process.platform === 'win32')('reads a pipe', async () => {
  const path = join(folder, 'pipe');
  execFileSync('mkfifo', [path]);
  const text = 'line\n'.repeat(50_000);
  const [read] = await Promise.all([readText(path), writeFile(path, text)]);
  expect(read).toBe(text);
});

test('says why a file cannot be read', async () => {
  await expect(readText(join(folder, 'none'), { file: 'none' })).rejects.toMatchObject({
    message: 'none: there is no such file',
    cause: { code: 'ENOENT' },
  });
  await expect(readText(folder)).rejects.toThrow('this is a folder, not a file');
});
