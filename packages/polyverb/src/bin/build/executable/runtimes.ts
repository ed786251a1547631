import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { ActionError, type Runtime } from 'polyverb';
import { addCommand, numbersOf } from '../bundler.ts';
import { Packages } from '../packages.ts';

/** A runtime on this machine that can put a program into a copy of itself. */
export interface Compiler {
  readonly runtime: 'node' | 'bun';
  readonly path: string;
  readonly env: Runtime['env'];
}

const { platform, arch } = process;
const SUFFIX = platform === 'win32' ? '.exe' : '';
const NODE_PACKAGE = platform === 'linux' ? `node-linux-${arch}` : 'node';
const BUN_PACKAGE = `@oven/bun-${platform.replace('win32', 'windows')}-${arch.replace('arm', 'aarch')}`;

const NEEDS = {
  node: { title: 'Node', least: '26.15', install: `${NODE_PACKAGE}@26` },
  bun: { title: 'Bun', least: '1.5', install: 'bun@1' },
};

/** The first of these that is new enough: the project's, the one that runs now, those on `PATH`. */
export function findCompiler(
  runtime: Compiler['runtime'],
  entry: string,
  { NODE_OPTIONS, BUN_OPTIONS, ...rest }: Runtime['env'],
): Compiler {
  // Options that are meant for this run would make a code cache that no other run accepts.
  const env = { ...rest, DO_NOT_TRACK: '1' };
  const { title, least, install } = NEEDS[runtime];
  const older = new Set<string>();
  for (const path of candidates(runtime, entry, env)) {
    const { status, stdout } = spawnSync(path, ['--version'], { env, encoding: 'utf8' });
    if (status !== 0) continue;
    const version = numbersOf(stdout).slice(0, 3).join('.');
    if (version.localeCompare(least, 'en', { numeric: true }) >= 0) return { runtime, path, env };
    older.add(version);
  }
  const found = older.size > 0 ? `there is only ${[...older].join(' and ')}` : 'none was found';
  throw new ActionError(
    `an executable on ${title} needs ${title} ${least} or later, and ${found}`,
    {
      code: 'no_compiler',
      suggestions: [
        `Put it on PATH, or install it in the project: ${addCommand(entry, env)} ${install}`,
        `Or build with --runtime ${runtime === 'node' ? 'bun' : 'node'}.`,
      ],
    },
  );
}

function candidates(runtime: Compiler['runtime'], entry: string, env: Runtime['env']): string[] {
  const packages = new Packages();
  const inPackage = (name: string, from: string | undefined, file: string): string | undefined => {
    const folder = from && packages.installed(name, from)?.folder;
    return folder && join(realpathSync(folder), 'bin', file);
  };
  const file = runtime + SUFFIX;
  // Where install scripts are turned off, the package `bun` has only a stand-in for the program.
  const bun = inPackage('bun', entry, 'bun.exe');
  const installed =
    runtime === 'bun'
      ? [inPackage(BUN_PACKAGE, bun, file), bun]
      : [inPackage(NODE_PACKAGE, entry, file), inPackage('node', entry, file)];
  const running = runtime === (process.versions.bun ? 'bun' : 'node') && !process.versions.deno;
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter).filter(isAbsolute);
  return [...installed, running && process.execPath, ...folders.map((one) => join(one, file))]
    .filter((path) => typeof path === 'string')
    .filter(existsSync);
}
