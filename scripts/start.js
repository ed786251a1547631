// Runs examples/tasks, after installing and building if any source has changed.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installAndRun, root, toolchainNode } from './toolchain.js';

const main = join(root, 'examples/tasks/dist/main.js');
const stamp = join(root, 'node_modules/.built');

function* filesIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (['node_modules', 'dist', 'test'].includes(entry.name)) continue;
    if (entry.isDirectory()) yield* filesIn(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}

function fingerprint() {
  const hash = createHash('sha1');
  const buildConfigs = readdirSync(root).filter((name) => /^tsdown\..+\.ts$/.test(name));
  const shared = ['pnpm-lock.yaml', 'tsconfig.base.json', ...buildConfigs].map((name) =>
    join(root, name),
  );
  const sources = ['packages', 'libs', 'examples'].flatMap((name) => [
    ...filesIn(join(root, name)),
  ]);
  for (const file of [...shared, ...sources]) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

const sources = fingerprint();
if (!existsSync(main) || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== sources) {
  // Stdin and stdout belong to the example, so the tools get neither.
  const status = installAndRun(['run', 'build'], ['ignore', process.stderr, process.stderr]);
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, sources);
}

// npm moves to the workspace's root, but the user means the folder that they are in.
process.chdir(process.env.INIT_CWD ?? '.');

// Ink and SQLite need Node 22.13. The tools have fetched a newer one than that.
const args = process.argv.slice(2);
const needsThem = args.some((word) => ['repl', '--repl', 'board', 'jobs'].includes(word));
const [major, minor] = process.versions.node.split('.').map(Number);
const newer = needsThem && (major < 22 || (major === 22 && minor < 13)) && toolchainNode();
if (newer) {
  // Ctrl+C reaches the example by itself, which decides what it means.
  process.on('SIGINT', () => {});
  const child = spawn(newer, [main, ...args], { stdio: 'inherit' });
  process.on('SIGTERM', () => child.kill());
  process.exitCode = (await once(child, 'exit'))[0] ?? 1;
} else {
  process.argv[1] = main;
  await import(pathToFileURL(main).href);
}
