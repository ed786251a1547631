import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The Node that is fetched when the running one is older than the build tools need. */
const NODE = '24.20.0';

/** These undo `.npmrc`, which npm would pass on to every npm that a test runs. */
const DEFAULTS = ['--loglevel=error', '--legacy-peer-deps=false'];

function nodePackage() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major >= 24 || (major === 22 && minor >= 18)) return [];
  return [`${process.platform === 'linux' ? `node-linux-${process.arch}` : 'node'}@${NODE}`];
}

/** Installs the workspace, then runs pnpm with these arguments. It needs only Node and npm. */
export function installAndRun(args, stdio = 'inherit') {
  const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
  const packages = [packageManager, ...nodePackage()].map((name) => `--package=${name}`);
  for (const step of [['install', '--frozen-lockfile'], args]) {
    const { status, error } = spawnSync(
      'npm',
      ['exec', '--yes', ...DEFAULTS, ...packages, '--', 'pnpm', ...step],
      { cwd: root, stdio, shell: process.platform === 'win32' },
    );
    if (error) throw error;
    if (status !== 0) return status ?? 1;
  }
  return 0;
}
