import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;

/** The peers, at their pinned versions. */
export const peers: Record<string, string> = JSON.parse(
  readFileSync(join(here, 'package.json'), 'utf8'),
).dependencies;

/** A folder outside the checkout, with packages installed as a user installs them. */
export class Project {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  install(specifiers: readonly string[]): this {
    mkdirSync(this.path, { recursive: true });
    this.write('package.json', '{ "type": "module" }');
    const flags = ['--no-audit', '--no-fund', '--loglevel=error'];
    execFileSync('npm', ['install', ...flags, ...specifiers], { cwd: this.path });
    return this;
  }

  /** Adds the programs that are measured. */
  furnish(): this {
    cpSync(join(here, 'programs'), this.path, { recursive: true });
    return this;
  }

  read(file: string): string {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file: string, text: string): string {
    writeFileSync(join(this.path, file), text);
    return file;
  }

  /** Runs Node here, and gives what it printed. A failure throws. */
  node(...args: string[]): string {
    return this.run(process.execPath, ...args);
  }

  /** Likewise for any program. */
  run(program: string, ...args: string[]): string {
    // No setting of the user's may speed up or slow down one side.
    const { NODE_OPTIONS, NODE_COMPILE_CACHE, ...env } = process.env;
    return execFileSync(program, args, {
      cwd: this.path,
      env,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
  }

  /** Runs one of `programs/work`, which checks its own results and prints its figures as JSON. */
  work<Figures>(name: string, ...args: string[]): Figures {
    return JSON.parse(this.node(`work/${name}.js`, ...args));
  }
}

/** Packs the built packages into a folder, and gives the tarballs' paths. */
export function pack(folder: string): string[] {
  execFileSync(process.execPath, [join(here, '../scripts/pack.js'), folder]);
  return readdirSync(folder).map((name) => join(folder, name));
}
