import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

export const bin = join(root, 'packages/polyverb/bin.js');

/** The files of a tool that prints its version and its words. */
export function toolFiles(name, manifest = {}, files = {}) {
  const { version = '1.0.0' } = manifest;
  return {
    'cli4ai.json': JSON.stringify({ name, version, entry: 'run.js', ...manifest }),
    'run.js': `console.log(JSON.stringify(['${version}', ...process.argv.slice(2)]));\n`,
    ...files,
  };
}

/** A home, a project and room for sources, with the built `polyverb` to run in them. */
export function openDesk({ registry, cleanUp = onTestFinished, ...where } = {}) {
  const folder = scratch({ 'home/.keep': '', 'project/.polyverb/.keep': '' }, where);
  cleanUp(folder.remove);
  const top = realpathSync(folder.path);
  const path = (...parts) => join(top, ...parts);
  const env = {
    HOME: path('home'),
    PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
    ...(registry ? { npm_config_registry: registry } : { npm_config_offline: 'true' }),
    npm_config_fetch_retries: '0',
  };
  const read = (name) => readFileSync(path(name), 'utf8');

  function write(name, files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(path(name, file)), { recursive: true });
      writeFileSync(path(name, file), content);
    }
    return path(name);
  }

  /** `words` is a list, or a text to split at its spaces. */
  const polyverb = (words, { cwd = 'project', ...options } = {}) =>
    run(process.execPath, [bin, ...(Array.isArray(words) ? words : words.split(' '))], {
      ...options,
      cwd: path(cwd),
      env: { ...env, ...options.env },
    });

  return {
    path,
    env,
    read,
    write,
    polyverb,
    exists: (name) => existsSync(path(name)),
    pins: () => JSON.parse(read('project/polyverb.lock')).tools,
    /** Writes a tool into the folder of its name, beside the project. */
    tool: (name, manifest, files) => write(name, toolFiles(name, manifest, files)),
    /** Runs a command that must succeed, and gives its stdout. */
    async ok(words, options) {
      const { code, stdout, stderr } = await polyverb(words, options);
      if (code !== 0) throw new Error(`polyverb ${words} exited with ${code}:\n${stderr}`);
      return stdout.trimEnd();
    },
    git: (name, ...words) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', ...words], {
        cwd: path(name),
        env,
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim(),
  };
}
