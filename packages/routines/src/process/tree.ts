import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** The milliseconds that a step gets to end by itself, once it has been told to. */
export const GRACE = 2000;

const POLL = 25;

interface Entry {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
}

/** A process may end, or be someone else's, while it is being looked at. */
function readProc(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The processes that are running. One that has ended, and only waits to be reaped, is left out. */
function running(): Entry[] {
  const lines =
    process.platform === 'linux'
      ? readdirSync('/proc')
          .filter((name) => /^\d+$/.test(name))
          .map((pid) => readProc(pid, 'stat').replace(/\(.*\)/s, ''))
      : `${spawnSync('ps', ['-A', '-o', 'pid=,state=,ppid=,pgid=']).stdout}`.split('\n');
  return lines.flatMap((line) => {
    const [pid, state, parent, group] = line.trim().split(/\s+/);
    if (!state || state.startsWith('Z')) return [];
    return { pid: Number(pid), parent: Number(parent), group: Number(group) };
  });
}

/**
 * A process and all that it started. They are found by their process group, by their parents and,
 * on Linux, by a variable that they inherit: one that leaves the group or is orphaned is still found.
 */
export class ProcessTree {
  readonly #pid: number;
  readonly #mark: string;
  #known: ReadonlySet<number>;

  /** `mark` is the name of a variable in the environment of this process and no other. */
  constructor(pid: number, mark: string) {
    this.#pid = pid;
    this.#mark = `${mark}=`;
    this.#known = new Set([pid]);
  }

  /** Tells it that the first process has ended, whose number another may now get. */
  forgetRoot(): void {
    this.#known = new Set([...this.#known].filter((pid) => pid !== this.#pid));
  }

  #members(): ReadonlySet<number> {
    const all = running();
    const ours = ({ pid, group }: Entry): boolean =>
      group === this.#pid || this.#known.has(pid) || readProc(pid, 'environ').includes(this.#mark);
    const members = new Set(all.filter(ours).map(({ pid }) => pid));
    for (const member of members) {
      for (const { pid, parent } of all) if (parent === member) members.add(pid);
    }
    this.#known = members;
    return members;
  }

  /** Sends a signal to every member. */
  signal(name: NodeJS.Signals): void {
    if (process.platform === 'win32') {
      spawnSync('taskkill', ['/pid', String(this.#pid), '/t', '/f']);
      return;
    }
    // Killing the group as one leaves no time for a member to start another.
    const group = name === 'SIGKILL' ? [-this.#pid] : [];
    for (const pid of [...this.#members(), ...group]) {
      try {
        process.kill(pid, name);
      } catch {
        // It has ended meanwhile.
      }
    }
  }

  /** Waits, for the grace period at most, and tells whether the members came to pass the test. */
  async #until(test: (members: ReadonlySet<number>) => boolean): Promise<boolean> {
    const deadline = performance.now() + GRACE;
    for (let pause = POLL; !test(this.#members()); pause = Math.min(pause * 2, 8 * POLL)) {
      if (performance.now() >= deadline) return false;
      await sleep(pause);
    }
    return true;
  }

  /**
   * Asks the members to end, and kills those that are left after the grace period. Where the
   * terminal has `interrupted` them already, the first process may finish its cleaning up.
   */
  async end(interrupted: boolean): Promise<void> {
    if (process.platform === 'win32') return this.signal('SIGKILL');
    if (interrupted) await this.#until((members) => !members.has(this.#pid));
    this.signal('SIGTERM');
    if (!(await this.#until((members) => members.size === 0))) this.signal('SIGKILL');
  }
}
