import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, onTestFinished, vi } from 'vitest';
import { hasPostgres, startPostgres } from '../../../tests/support/postgres.ts';

const APP = join(import.meta.dirname, 'fixtures/app.js');

export const newFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'jobs-')));
export const until = (test) => vi.waitUntil(test, { timeout: 45_000, interval: 25 });

let started = null;

/** The Postgres of this test file. */
export function postgres() {
  started ??= startPostgres();
  return started;
}

afterAll(async () => (await started)?.remove());

/** Declares tests once for each kind of store. `newStore` gives the address of an empty one. */
export function onBothStores(declare) {
  describe('SQLite', () => declare(async () => join(newFolder(), 'jobs.sqlite'), 'sqlite'));
  describe.skipIf(!hasPostgres)('Postgres', () =>
    declare(async () => (await postgres()).database(), 'postgres'),
  );
}

/** Every byte that a store holds, or for Postgres every value. */
export async function contentsOf(store) {
  if (store.startsWith('postgres')) return (await postgres()).dump(store);
  const files = [store, `${store}-wal`].filter(existsSync);
  return files.map((file) => readFileSync(file, 'latin1')).join('');
}

/** Runs SQL on a store. `@` goes before the name of a table. */
export async function sqlOn(store, sql) {
  if (store.startsWith('postgres')) {
    await (await postgres()).sql(store, sql.replaceAll('@', 'polyverb.'));
    return;
  }
  const db = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(store);
  db.exec(`PRAGMA busy_timeout = 10000; ${sql.replaceAll('@', '')}`);
  db.close();
}

/** A folder and a home, in which the program of `fixtures/app.js` is run as a process. */
export function project(store, entry = APP, finished = onTestFinished) {
  const cwd = newFolder();
  const home = join(cwd, 'home');
  const env = { PATH: process.env.PATH, HOME: home, POLYVERB_HOME: home, POLYVERB_JOBS: store };
  const launch = (words, options = {}) => {
    const child = spawn(process.execPath, [entry, ...words], {
      cwd: options.cwd ?? cwd,
      env: { ...env, ...options.env },
    });
    const run = { child, stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].on('data', (text) => {
        run[name] += text;
      });
    }
    child.stdin.end(options.stdin);
    finished(() => void child.kill('SIGKILL'));
    run.ended = once(child, 'close').then(([code]) => ({
      code,
      stdout: run.stdout,
      stderr: run.stderr,
    }));
    return run;
  };
  const run = (line, options) => launch(line.split(' '), options).ended;
  const write = (name, text = '') => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  return {
    ...{ cwd, home, env, launch, run, write },
    worker: (options) => launch(['jobs', 'worker'], options),
    async start(line, options) {
      const { stdout, stderr } = await run(`jobs start ${line}`, options);
      if (!/^[\da-f-]{36}\n$/.test(stdout)) throw new Error(stdout + stderr);
      return stdout.trim();
    },
    show: async (id) => JSON.parse((await run(`jobs show ${id} --json`)).stdout),
    routine: (name, steps, rest) =>
      write(
        `.polyverb/routines/${name}.routine.json`,
        JSON.stringify({ version: 1, name, steps, ...rest }),
      ),
    trace: () =>
      existsSync(join(cwd, 'trace'))
        ? readFileSync(join(cwd, 'trace'), 'utf8').trim().split('\n')
        : [],
  };
}
