import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

/** What a terminal sends for the keys that have no letter. */
export const keys = {
  enter: '\r',
  tab: '\t',
  space: ' ',
  backspace: '\x7f',
  escape: '\x1b',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  ctrlC: '\x03',
  ctrlD: '\x04',
  ctrlU: '\x15',
  ctrlZ: '\x1a',
};

const PATIENCE = 30_000;

/** A person's shell: no CI, and nothing that forces colour on or off. */
function deskEnvironment() {
  const { PATH, HOME, TMPDIR } = process.env;
  return { PATH, HOME, TMPDIR, LANG: 'C.UTF-8' };
}

/**
 * Runs a program in a pseudo-terminal, and renders what it writes as a terminal would.
 * Declare it with `using`, so that the program is ended when the test is.
 */
export function openTerminal(file, args = [], { columns = 80, rows = 24, cwd, env } = {}) {
  const display = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const child = spawn(file, args, {
    name: env?.TERM ?? 'xterm-256color',
    cols: columns,
    rows,
    cwd,
    env: JSON.parse(JSON.stringify({ ...deskEnvironment(), ...env })),
  });
  const watchers = new Set<() => void>();
  const notify = () => {
    for (const watch of watchers) watch();
  };
  let raw = '';
  let cursorVisible = true;
  let exitCode: number | undefined;

  for (const final of ['h', 'l']) {
    display.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
      if (modes.includes(25)) cursorVisible = final === 'h';
      return false;
    });
  }
  // Programs ask a terminal where its cursor is and what it can do, and wait for the reply.
  display.onData((reply) => exitCode === undefined && child.write(reply));
  child.onData((data) => {
    raw += data;
    display.write(data, notify);
  });
  child.onExit((end) =>
    display.write('', () => {
      exitCode = end.signal ? 128 + end.signal : end.exitCode;
      notify();
    }),
  );

  function textFrom(first) {
    const buffer = display.buffer.active;
    const lines = [];
    for (let row = first; row < buffer.length; row++) {
      lines.push(buffer.getLine(row).translateToString(true).trimEnd());
    }
    return lines.join('\n').trimEnd();
  }
  const screen = () => textFrom(display.buffer.active.baseY);
  const scrollback = () => textFrom(0);

  function until(holds, wanted) {
    // Made here, so that its stack leads to the test.
    const failure = new Error();
    return new Promise<void>((resolve, reject) => {
      const finish = (reason?) => {
        clearTimeout(timer);
        watchers.delete(watch);
        if (!reason) return resolve();
        failure.message = `${reason} while waiting for ${wanted}. It shows:\n${scrollback()}`;
        reject(failure);
      };
      const watch = () => {
        if (holds()) finish();
        else if (exitCode !== undefined) finish(`The program exited with ${exitCode}`);
      };
      const timer = setTimeout(finish, PATIENCE, 'Time ran out');
      watchers.add(watch);
      watch();
    });
  }

  function close() {
    if (exitCode === undefined) child.kill('SIGKILL');
  }

  return {
    pid: child.pid,
    /** The visible rows, without trailing blanks. */
    screen,
    /** The visible rows and all that scrolled off above them. */
    scrollback,
    /** Every character that the program wrote, escape codes included. */
    raw: () => raw,
    cursorVisible: () => cursorVisible,
    type: (...texts) => child.write(texts.join('')),
    signal: (name) => child.kill(name),
    resize(newColumns, newRows = display.rows) {
      display.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
    /** Waits until the screen holds a text, matches a pattern or passes a test, and gives it. */
    async waitFor(wanted) {
      const holds = (text) => {
        if (typeof wanted === 'function') return wanted(text);
        return typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text);
      };
      await until(() => holds(screen()), String(wanted));
      return screen();
    },
    /** Waits for the program's end and gives its exit code, or 128 plus the signal that killed it. */
    async exited() {
      await until(() => exitCode !== undefined, 'its end');
      return exitCode;
    },
    close,
    [Symbol.dispose]: close,
  };
}
