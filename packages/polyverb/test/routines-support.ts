import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openTerminal } from '../../../tests/support/terminal.ts';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

export const bin = join(root, 'packages/polyverb/bin.js');

/** A project and a home, with these files. A bare name is one of the project's routines. */
export function project(files = {}) {
  const entries = Object.entries(files).map(([name, content]) => [
    name.includes('/') ? name : `work/.polyverb/routines/${name}`,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  ]);
  const folder = scratch({ 'work/.keep': '', 'tmp/.keep': '', ...Object.fromEntries(entries) });
  const at = (path) => join(folder.path, path);
  const cwd = at('work');
  const env = {
    HOME: at('home'),
    TMPDIR: at('tmp'),
    // So that whatever is in that folder was left by a routine.
    NODE_DISABLE_COMPILE_CACHE: '1',
    PATH: `${dirname(process.execPath)}:/usr/bin:/bin`,
  };
  const polyverb = (words, options = {}) =>
    run(process.execPath, [bin, ...words], { cwd, ...options, env: { ...env, ...options.env } });
  async function routines(line, options) {
    const ran = await polyverb(
      ['routines', ...(Array.isArray(line) ? line : line.split(' '))],
      options,
    );
    return { ...ran, json: /^[[{]/.test(ran.stdout) ? JSON.parse(ran.stdout) : undefined };
  }
  return {
    ...folder,
    at,
    cwd,
    env,
    polyverb,
    routines,
    read: (path) => readFileSync(at(path), 'utf8'),
    terminal: (...words) =>
      openTerminal(process.execPath, [bin, 'routines', ...words], { cwd, env }),
  };
}
