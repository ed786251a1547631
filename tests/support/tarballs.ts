import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, vi } from 'vitest';
import { root, run } from './workspace.ts';

/** The folder with a tarball of every built package. The first to ask packs, and the others wait. */
export async function tarballs() {
  const folder = join(inject('runFolder'), 'tarballs');
  const report = `${folder}.json`;
  // Only one of several processes can be the one that made the folder.
  if (mkdirSync(folder, { recursive: true })) {
    const packed = await run(process.execPath, [join(root, 'scripts/pack.js'), folder]);
    writeFileSync(`${report}.draft`, JSON.stringify(packed));
    renameSync(`${report}.draft`, report);
  }
  await vi.waitUntil(() => existsSync(report), { timeout: 280_000, interval: 100 });
  const { code, stderr } = JSON.parse(readFileSync(report, 'utf8'));
  if (code !== 0) throw new Error(`packing failed:\n${stderr}`);
  return folder;
}
