import { mkdirSync, readdirSync, realpathSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

export const bin = join(root, 'packages/polyverb/bin.js');

/** A project outside the checkout, with these files, that has Polyverb and zod installed. */
export function project(files) {
  const manifest = { name: '@acme/app', version: '1.2.3', type: 'module' };
  const folder = scratch({ 'app/package.json': JSON.stringify(manifest), ...inApp(files) });
  const path = join(folder.path, 'app');
  mkdirSync(join(path, 'node_modules'), { recursive: true });
  for (const name of ['polyverb', 'zod']) {
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(path, 'node_modules', name));
  }
  const env = { PATH: process.env.PATH, HOME: folder.path, TMPDIR: folder.path };
  const polyverb = (...words) => run(process.execPath, [bin, ...words], { cwd: path, env });
  return {
    ...folder,
    path,
    env,
    build: (...words) => polyverb('build', ...words),
    built: () => readdirSync(join(path, 'bundle')).sort(),
    /** Builds, and moves the folder to where it finds neither the source nor node_modules. */
    async ship(entry, ...words) {
      const { code, stdout, stderr } = await polyverb('build', entry, '--json', ...words);
      if (code !== 0) throw new Error(stderr);
      const summary = JSON.parse(stdout);
      const shipped = join(folder.path, 'shipped');
      renameSync(join(path, 'bundle'), shipped);
      const launcher = join(shipped, summary.run.replace('bundle/', ''));
      const start = (args = [], more = {}) => run(launcher, args, { env: { ...env, ...more } });
      return { ...summary, folder: shipped, launcher, warnings: stderr, start };
    },
  };
}

function inApp(files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`app/${name}`, text]));
}

/** The files of an installed CommonJS package. */
export function installed(name, code, { files = {}, ...manifest } = {}) {
  const all = {
    'package.json': JSON.stringify({ name, version: '2.0.0', ...manifest }),
    'index.js': code,
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );
}
