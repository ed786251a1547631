import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { sharedFolder } from '../support/shared-folder.ts';
import { tarballName, tarballs } from '../support/tarballs.ts';
import { packages, root, run } from '../support/workspace.ts';

/** What `npm test` and the test runner add to the environment. The user's registry is not among it. */
const ADDED =
  /^(NODE_(PATH|ENV|OPTIONS)|INIT_CWD|FORCE_COLOR|DEBUG|npm_(?!config_)\w+|npm_config_(call|package|yes|loglevel|legacy_peer_deps|local_prefix|user_agent))$/;

/** The environment of a user who is outside the checkout, with the Node that runs the tests. */
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: '1',
};

/** The same, with only the machine's own Node and npm: no tool that npm has fetched. */
export const machineEnv = {
  ...env,
  PATH: env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export const isRepository = existsSync(join(root, '.git'));

export const meta = packages.find(({ manifest }) => manifest.name === 'polyverb').manifest;

/** What a package lets its users import as code. */
export const specifiersOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => !path.endsWith('.json') && !path.endsWith('.md'))
    .map((path) => name + path.slice(1));

/** Runs a program that has to succeed, and gives its stdout. */
export async function succeed(cwd, file, args, options) {
  const { code, stdout, stderr } = await run(file, args, { cwd, env, ...options });
  expect(code, `${file} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Makes an empty folder a project that has the programs of `fixtures` and no dependency. */
export function startProject(folder) {
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
}

export const npmInstall = (folder, specs, options) =>
  succeed(folder, 'npm', ['install', '--prefer-offline', '--no-audit', ...specs], options);

/** The tarball of each package, by the package's name. */
export async function tarballPaths() {
  const folder = await tarballs();
  return Object.fromEntries(
    packages.map(({ manifest }) => [manifest.name, join(folder, tarballName(manifest))]),
  );
}

/** A project into which npm has installed every tarball, and zod. */
export function npmProject() {
  return sharedFolder('npm project', async (folder) => {
    startProject(folder);
    await npmInstall(folder, [...Object.values(await tarballPaths()), 'zod@4', '@types/node@22']);
  });
}
