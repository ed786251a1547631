import { realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedFolder } from './shared-folder.ts';
import { root, run } from './workspace.ts';

const NODE = process.platform === 'linux' ? `node-linux-${process.arch}` : 'node';

/** It is no dependency of the checkout, where it would take the place of `node` in every script. */
async function installNode(folder) {
  writeFileSync(join(folder, 'package.json'), '{}');
  const flags = ['--no-bin-links', '--no-audit', '--no-fund', '--prefer-offline'];
  const env = { ...process.env, npm_config_update_notifier: 'false' };
  const words = ['install', '--prefix', folder, ...flags, `${NODE}@26.15.1`];
  const { code, stderr } = await run('npm', words, { cwd: folder, env });
  if (code !== 0) throw new Error(stderr);
}

/** Gives a project the package with which `polyverb build --executable` compiles for a runtime. */
export async function addCompiler(project, runtime) {
  const [name, from] =
    runtime === 'bun' ? ['bun', root] : [NODE, await sharedFolder('node-26', installNode)];
  symlinkSync(realpathSync(join(from, 'node_modules', name)), join(project, 'node_modules', name));
}
