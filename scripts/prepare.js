// Makes `npm install git+…` work. npm can install neither a subfolder nor `workspace:` ranges, but
// it runs this in a throwaway clone and packs what is there afterwards. So the clone is turned into
// the meta-package, with its siblings inside it. In anyone's own checkout, nothing happens.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { mirroredFields } from './mirror.js';
import { installAndRun, root } from './toolchain.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** npm clones into its cache, where nobody keeps work. The build's pnpm runs this script too. */
function isThrowaway() {
  const { npm_config_cache: cache = '', npm_config_user_agent: client = '' } = process.env;
  if (!client.startsWith('npm/') || !existsSync(cache)) return false;
  return root.startsWith(join(realpathSync(cache), '_cacache', sep));
}

/** Unpacks each tarball of a folder into `modules`, under its package's name. */
function unpack(tarballs, modules) {
  const draft = join(tarballs, 'package');
  for (const file of readdirSync(tarballs)) {
    execFileSync('tar', ['-xzf', file], { cwd: tarballs });
    const folder = join(modules, manifestIn(draft).name);
    mkdirSync(dirname(folder), { recursive: true });
    renameSync(draft, folder);
  }
}

function becomeMetaPackage() {
  const fields = mirroredFields();
  const { bin } = manifestIn(root);
  const staging = join(root, '.scratch');
  renameSync(join(root, 'dist'), staging);
  unpack(join(staging, 'tarballs'), staging);

  const meta = join(staging, 'polyverb');
  for (const name of readdirSync(meta)) {
    rmSync(join(root, name), { recursive: true, force: true });
    renameSync(join(meta, name), join(root, name));
  }
  // In the top node_modules, npm would remove the siblings as extraneous.
  mkdirSync(join(root, 'dist/node_modules'));
  renameSync(join(staging, '@polyverb'), join(root, 'dist/node_modules/@polyverb'));

  // npm links the command at the path that it read before this script ran.
  writeFileSync(join(root, bin.polyverb), "#!/usr/bin/env node\nimport '../../bin.js';\n");
  rmSync(join(root, 'packages/polyverb/package.json'));
  const manifest = manifestIn(root);
  const files = [...manifest.files, bin.polyverb];
  const text = JSON.stringify({ ...manifest, ...fields, bin, files }, null, 2);
  writeFileSync(join(root, 'package.json'), `${text}\n`);
}

if (isThrowaway()) {
  // npm has filled this folder in its own way, and the build needs the lockfile's.
  rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  process.exitCode = installAndRun(['run', 'pack-all']);
  if (process.exitCode === 0) becomeMetaPackage();
}
