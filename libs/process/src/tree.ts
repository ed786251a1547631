interface Entry {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
}

/** A process may end, or be someone else's, while it is being looked at. */
function readProc(pid: number | string, file: string): string {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The processes that are running. One that has ended, and only waits to be reaped, is left out. */
function running(): Entry[] {
  const { readdirSync } = process.getBuiltinModule('node:fs');
  const { spawnSync } = process.getBuiltinModule('node:child_process');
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
      const words = ['/pid', String(this.#pid), '/t', '/f'];
      if (this.#known.has(this.#pid)) {
        process.getBuiltinModule('node:child_process').spawnSync('taskkill', words);
      }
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

  /** Whether any member is left. On Windows none is, once they have been sent a signal. */
  get alive(): boolean {
    return process.platform !== 'win32' && this.#members().size > 0;
  }
}
