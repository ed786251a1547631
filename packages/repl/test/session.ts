import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { scratch } from '../../../tests/support/workspace.ts';

export const app = join(import.meta.dirname, 'fixtures/app.js');

/** A folder that is gone when the test is over. */
export function folder(files) {
  const made = scratch(files);
  onTestFinished(made.remove);
  return made.path;
}

/** Starts a program in a terminal, with a home of its own. */
export function start(file, args, { home = folder(), env, ...size } = {}) {
  const terminal = openTerminal(file, args, { ...size, env: { HOME: home, ...env } });
  onTestFinished(terminal.close);
  const shows = (ending) => terminal.waitFor((screen) => screen.endsWith(ending));
  return {
    ...terminal,
    /** Waits until the screen ends with a text. */
    shows,
    /** Runs a line, and waits for its output and the next prompt. */
    async enter(line, output, prompt = 'app>') {
      terminal.type(line, keys.enter);
      await shows(`${output}\n${prompt}`);
    },
  };
}

/** The fixture's REPL, at its first prompt. With `options` it goes through `program.repl()`. */
export async function openRepl({ args = ['repl'], prompt = 'app>', options, env, ...rest } = {}) {
  const all = { ...env, OPTIONS: options && JSON.stringify(options) };
  const terminal = start(process.execPath, [app, ...args], { ...rest, env: all });
  await terminal.shows(prompt);
  return terminal;
}
