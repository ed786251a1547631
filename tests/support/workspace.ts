import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const projectsIn = (parent) =>
  readdirSync(join(root, parent)).map((name) => {
    const folder = join(root, parent, name);
    return { folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
  });

/** Every published package: its folder and its package.json. */
export const packages = projectsIn('packages');

/** Likewise every private library, which is bundled into the packages that use it. */
export const libraries = projectsIn('libs');

/** Runs a program to its end, whatever its exit code. */
export function run(file, args, { input = '', ...options } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      file,
      args,
      { maxBuffer: 2 ** 28, ...options },
      (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {});
    child.stdin.end(input);
  });
}

/** A new folder with these files. It is outside the checkout, unless it has to find its packages. */
export function scratch(files = {}, { inCheckout = false } = {}) {
  const parent = inCheckout ? join(root, '.scratch') : tmpdir();
  mkdirSync(parent, { recursive: true });
  const path = mkdtempSync(join(parent, 'polyverb-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  }
  const remove = () => rmSync(path, { recursive: true, force: true });
  return { path, remove, [Symbol.dispose]: remove };
}

/** The compilers that the public types must work with. */
export const compilers = {
  'TypeScript 7': join(root, 'node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': join(root, 'node_modules/ts59/bin/tsc'),
};
