// Writes every package to dist/tarballs, or to the folder that is given.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './toolchain.js';

const tarballs = join(root, 'dist/tarballs');
const destination = resolve(process.argv[2] ?? tarballs);
if (destination === tarballs) rmSync(tarballs, { recursive: true, force: true });

execFileSync('pnpm', ['--filter', './packages/*', 'pack', '--pack-destination', destination], {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
  shell: process.platform === 'win32',
});
console.log(`The tarballs are in ${destination}`);
