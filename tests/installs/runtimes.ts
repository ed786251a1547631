import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedFolder } from '../support/shared-folder.ts';
import { env, npmInstall, npmProject } from './project.ts';

const NODE = process.platform === 'linux' ? `node-linux-${process.arch}` : 'node';

const node = (version) => ({
  name: `Node ${version}`,
  version,
  spec: `node-${version}@npm:${NODE}@${version}`,
  path: `node-${version}/bin/node`,
  words: [],
});

export const OLDEST = node('20.19.0');
export const NODES = [OLDEST, node('22.24.0'), node('24.20.0')];
export const RUNTIMES = [
  ...NODES,
  { name: 'Bun', version: '1.5.0', spec: 'bun@1.5.0', path: 'bun/bin/bun.exe', words: [] },
  { name: 'Deno', version: '2.9.6', spec: 'deno@2.9.6', path: 'deno/deno', words: ['run', '-A'] },
];

/** The Node that runs the tests need not be fetched again. */
const isRunning = ({ version }) => version === process.versions.node;

const tools = await sharedFolder('runtimes', async (folder) => {
  writeFileSync(join(folder, 'package.json'), '{}');
  const specs = RUNTIMES.filter((one) => !isRunning(one)).map(({ spec }) => spec);
  await npmInstall(folder, ['--no-bin-links', ...specs]);
});

export const fileOf = (runtime) =>
  isRunning(runtime) ? process.execPath : join(tools, 'node_modules', runtime.path);

// Bun and Deno keep caches in the home folder, and call their makers unless told not to.
const quiet = { HOME: tools, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** What a runtime is started with, in a project that has the tarballs. */
export const options = { cwd: await npmProject(), env: { ...env, ...quiet } };
