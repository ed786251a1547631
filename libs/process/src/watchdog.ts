/** The pipe closes with no line in it only if this process has died. */
const SCRIPT = 'read -r _ || kill -s KILL -- "-$0" || kill -s KILL "$0"';

/**
 * Has a process and its group killed if this process dies, even of `kill -9`, which no handler
 * hears. Returns what calls that off.
 */
export function watch(pid: number): () => void {
  if (process.platform === 'win32') return () => {};
  const { spawn } = process.getBuiltinModule('node:child_process');
  const watchdog = spawn('/bin/sh', ['-c', SCRIPT, String(pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    env: {},
  });
  // Where there is no shell, the program runs unwatched.
  watchdog.on('error', () => {}).unref();
  watchdog.stdin?.on('error', () => {});
  return () => void watchdog.stdin?.end('\n');
}
