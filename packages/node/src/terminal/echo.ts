import { spawnSync } from 'node:child_process';
import { fstatSync, readFileSync } from 'node:fs';
import { isatty } from 'node:tty';

function outputOf(program: string, ...args: string[]): string {
  return spawnSync(program, args, { stdio: [0, 'pipe', 'ignore'], encoding: 'utf8' }).stdout ?? '';
}

function isForeground(): boolean {
  try {
    const fields = readFileSync('/proc/self/stat', 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[2] === fields[5];
  } catch {
    return /^\s*(\d+)\s+\1\s*$/.test(outputOf('ps', '-opgid=', '-otpgid=', `-p${process.pid}`));
  }
}

/**
 * Whether the keyboard is this process's to set up. A job in the background is stopped if it tries,
 * and in a pipeline another program, such as a pager, may be using it.
 */
export function hasKeyboard(): boolean {
  if (process.platform === 'win32' || !isatty(0)) return false;
  // Without `bigint`, Node's `realpath` reads a pipe's stats as its own, and skips the next link.
  const stdout = fstatSync(1, { bigint: true });
  return !stdout.isFIFO() && !stdout.isSocket() && isForeground();
}

/**
 * Keeps the terminal from showing typed keys, since an Enter would move the cursor off a frame. Raw
 * mode would do that too, but would take Ctrl+C from blocking work, and keys from the shell.
 */
export class Echo {
  #state: 'untouched' | 'hidden' | 'left alone' = 'untouched';

  hide(): void {
    if (this.#state !== 'untouched') return;
    const shown = hasKeyboard() && /\secho\s/.test(outputOf('stty', '-a'));
    this.#state = shown ? 'hidden' : 'left alone';
    if (shown) outputOf('stty', '-echo');
  }

  restore(): void {
    const hidden = this.#state === 'hidden';
    this.#state = 'untouched';
    if (!hidden || !hasKeyboard()) return;
    // The program's own raw mode remembers the settings that it found, and would bring them back.
    const { isRaw } = process.stdin;
    if (isRaw) process.stdin.setRawMode(false);
    outputOf('stty', 'echo');
    if (isRaw) process.stdin.setRawMode(true);
  }
}
