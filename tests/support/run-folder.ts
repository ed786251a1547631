import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global setup: a folder that all test files of one run share, as `inject('runFolder')`. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'polyverb-run-'));
  project.provide('runFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
