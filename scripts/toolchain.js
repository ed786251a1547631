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

function npmExec(words, stdio) {
  const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
  const packages = [packageManager, ...nodePackage()];
  const flags = [...DEFAULTS, ...packages.map((name) => `--package=${name}`)];
  const options = { cwd: root, stdio, encoding: 'utf8', shell: process.platform === 'win32' };
  const { status, stdout, error } = spawnSync(
    'npm',
    ['exec', '--yes', ...flags, '--', ...words],
    options,
  );
  if (error) throw error;
  return { status: status ?? 1, stdout };
}

/** Installs the workspace, then runs pnpm with these arguments. It needs only Node and npm. */
export function installAndRun(args, stdio = 'inherit') {
  for (const step of [['install', '--frozen-lockfile'], args]) {
    const { status } = npmExec(['pnpm', ...step], stdio);
    if (status !== 0) return status;
  }
  return 0;
}

/** The path of the Node that the build tools run on, if it can be had. */
export function toolchainNode() {
  const words = ['node', '-p', 'process.execPath'];
  const { status, stdout } = npmExec(words, ['ignore', 'pipe', 'inherit']);
  return status === 0 ? stdout.trim() : undefined;
}
