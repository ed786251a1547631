// Writes every package to dist/tarballs, or to the folder that is given.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './toolchain.js';

const tarballs = join(root, 'dist/tarballs');
const destination = resolve(process.argv[2] ?? tarballs);
if (destination === tarballs) rmSync(tarballs, { recursive: true, force: true });

// On Windows pnpm is a batch file, and the shell that runs it would split a path at its spaces.
const shell = process.platform === 'win32';
const folder = shell ? `"${destination}"` : destination;

execFileSync('pnpm', ['--filter', './packages/*', 'pack', '--pack-destination', folder], {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
  shell,
});
console.log(`The tarballs are in ${destination}`);
