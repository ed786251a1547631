import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { keys, openTerminal } from '../support/terminal.ts';
import { scratch } from '../support/workspace.ts';

export const app = join(import.meta.dirname, 'app.js');

export const openGate = ({ path }) => writeFileSync(join(path, 'gate'), '');

/** Runs a line of sh, in which `app` is the fixture, and then says whether the modes are as before. */
export function start(line, options = {}) {
  const folder = scratch();
  const script = `node=$0 file=$1; app() { "$node" "$file" "$@"; }; trap : INT; was=$(stty -g)
    ${line}; code=$?; [ "$was" = "$(stty -g)" ] || echo "the modes are not restored"; exit $code`;
  const words = ['-c', script, process.execPath, app];
  const terminal = openTerminal('sh', words, { cwd: folder.path, ...options });
  onTestFinished(() => {
    terminal.close();
    folder.remove();
  });
  return { ...terminal, path: folder.path };
}

/** How a person uses each holder of the terminal, and the lines that it leaves. */
export const HOLDERS = {
  prompt: {
    shows: /◆ {2}Name\?\n│\n└$/,
    async use(terminal) {
      terminal.type('Ada');
      await terminal.waitFor(/│ {2}Ada\n└$/);
      terminal.type(keys.enter);
    },
    leaves: ['│', '◇  Name?', '│  Ada', '"Ada"'],
  },
  view: {
    shows: /view has nothing$/,
    async use(terminal) {
      // The first frame is drawn just before the view asks for keys.
      terminal.type('x');
      await terminal.waitFor(/view has x$/);
      terminal.type('q');
    },
    leaves: ['view has x'],
  },
  indicator: { shows: /Working$/, use: openGate, leaves: ['✓ Worked'] },
  session: {
    shows: /app>$/,
    async use(terminal) {
      terminal.type('exit');
      await terminal.waitFor(/app> exit$/);
      terminal.type(keys.enter);
    },
    leaves: ['app> exit'],
  },
};

/** Uses these holders one after another, and gives the lines that they should have left. */
export async function useAll(terminal, names) {
  const left = [];
  for (const name of names) {
    const { shows, use, leaves } = HOLDERS[name];
    if (left.length > 0) await terminal.waitFor(left.slice(-4).join('\n'));
    await terminal.waitFor(shows);
    await use(terminal);
    left.push(...leaves);
  }
  return left;
}
