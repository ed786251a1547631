import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, vi } from 'vitest';

/** A folder that is filled once for all test files. The first to ask fills it, and the others wait. */
export async function sharedFolder(name, fill) {
  const folder = join(inject('runFolder'), name);
  const report = `${folder}.report`;
  // Only one of several processes can be the one that made the folder.
  if (mkdirSync(folder, { recursive: true })) {
    const failure = await fill(folder).then(() => '', String);
    writeFileSync(`${report}.draft`, failure);
    renameSync(`${report}.draft`, report);
  }
  await vi.waitUntil(() => existsSync(report), { timeout: 280_000, interval: 100 });
  const failure = readFileSync(report, 'utf8');
  if (failure) throw new Error(`could not make ${name}: ${failure}`);
  return folder;
}
