import { execFileSync, spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { scratch } from './workspace.ts';

export const hasTmux = spawnSync('tmux', ['-V']).status === 0;

/**
 * Starts bash, with the prompt `$`, in a tmux server of its own. Declare it with `using`, so that the
 * server is ended when the test is.
 */
export async function openTmux({ columns = 80, rows = 24, files = {}, env = {} } = {}) {
  const folder = scratch({ ...files, 'tmux.conf': 'set -g status off\nset -s escape-time 0\n' });
  const PATH = `${dirname(process.execPath)}:${process.env.PATH}`;
  const options = { cwd: folder.path, env: { PATH, HOME: folder.path, LANG: 'C.UTF-8', ...env } };
  const own = ['-S', join(folder.path, 'socket'), '-f', 'tmux.conf'];
  const tmux = (...args) => String(execFileSync('tmux', [...own, ...args], options));
  const capture = (...args) =>
    tmux('capture-pane', '-p', ...args)
      .replace(/ +$/gm, '')
      .trimEnd();

  const bash = ['env', `PATH=${PATH}`, 'PS1=$ ', 'HISTFILE=', 'bash', '--norc', '--noprofile'];
  tmux('new-session', '-d', '-x', String(columns), '-y', String(rows), ...bash);
  const session = {
    path: folder.path,
    screen: () => capture(),
    /** The visible rows and all that scrolled off above them. */
    scrollback: () => capture('-S', '-'),
    type: (...texts) => tmux('send-keys', '-l', '--', texts.join('')),
    /** Pastes as tmux does, with or without the marks that a program may have asked for. */
    paste(text, { marked = true } = {}) {
      tmux('set-buffer', '--', text);
      tmux('paste-buffer', ...(marked ? ['-p'] : []));
    },
    resize: (width) => tmux('resize-window', '-x', String(width)),
    waitFor: (wanted) => expect.poll(session.screen, { timeout: 30_000 }).toMatch(wanted),
    [Symbol.dispose]() {
      tmux('kill-server');
      folder.remove();
    },
  };
  await session.waitFor(/^\$$/);
  return session;
}
