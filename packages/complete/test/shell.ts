import { spawnSync } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { scratch } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/program.js';

const app = fileURLToPath(new URL('fixtures/app.js', import.meta.url));

/** How each shell starts with nothing but a prompt and the script. */
const STARTS = {
  bash: { args: ['--noprofile', '--norc'], setup: "PS1='ready> '; source ~/script" },
  zsh: {
    args: ['-f'],
    setup: "PS1='ready> '; bindkey -e; autoload -Uz compinit; compinit -u -D; source ~/script",
  },
  fish: {
    args: ['--no-config'],
    setup:
      "function fish_prompt; echo 'ready> '; end; set fish_autosuggestion_enabled 0; source ~/script",
  },
};

export const isInstalled = (shell) => !spawnSync(shell, ['--version']).error;

/** An interactive shell in a folder of its own, which is also its home, with `app` on its PATH. */
export async function openShell(shell, setup = STARTS[shell].setup) {
  const script = await program.completion(shell);
  const home = scratch({
    script,
    'functions/_app': script,
    'bin/app': `#!/bin/sh\nexec "${process.execPath}" "${app}" "$@"\n`,
    'my docs/read me.txt': '',
    'my docs/zebra.txt': '',
    'my file': '',
    // Without it, fish starts to index every man page in the background.
    '.local/share/fish/generated_completions/.keep': '',
  });
  chmodSync(join(home.path, 'bin/app'), 0o755);
  writeFileSync(join(home.path, '.inputrc'), '');
  const env = { HOME: home.path, PATH: `${home.path}/bin:${process.env.PATH}` };
  const terminal = openTerminal(shell, STARTS[shell].args, { cwd: home.path, env, columns: 500 });
  const atEmptyPrompt = (screen) => screen === 'ready>';
  terminal.type(`${setup}; printf '\\033[H\\033[2J'`, keys.enter);
  await terminal.waitFor(atEmptyPrompt);

  async function reset() {
    terminal.type('\x05', keys.ctrlU, "printf '\\033[H\\033[2J'", keys.enter);
    await terminal.waitFor(atEmptyPrompt);
  }

  return {
    home: home.path,
    /** Types, runs the line, and gives what the program got. */
    async run(...typed) {
      terminal.type(...typed, keys.enter);
      const screen = await terminal.waitFor(/^a banner\n[\s\S]*^ready>$/m);
      await reset();
      return /^got (.*)/m.exec(screen)?.[1] ?? screen;
    },
    /** Types, and gives the screen once it shows a text. */
    async look(wanted, ...typed) {
      terminal.type(...typed);
      const screen = await terminal.waitFor(wanted);
      await reset();
      return screen;
    },
    close() {
      terminal.close();
      home.remove();
    },
  };
}
