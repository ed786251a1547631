import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type { DatabaseSync, StatementSync } from 'node:sqlite';
import { ActionError } from '@polyverb/contracts';
import { BackendSqlite } from 'openworkflow/sqlite';
import { pause } from '../time.ts';
import { checkVersion, type Database, tables } from './database.ts';
import type { Location } from './location.ts';

/** The milliseconds for which another process may keep the file locked. */
const PATIENCE = 10_000;

/** Loads Node's SQLite without the warning that it is experimental. */
function loadDriver(): void {
  if ('Bun' in globalThis) return;
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    if (process.getBuiltinModule('node:sqlite')) return;
  } finally {
    process.emitWarning = emitWarning;
  }
  throw new ActionError(`jobs in SQLite need Node 22.13 or later (this is ${process.version})`, {
    code: 'old_node',
    suggestions: ['Update Node, or set POLYVERB_JOBS to a postgres:// URL.'],
  });
}

/** The engine keeps its connection to itself, and ours has to be the same one. */
const connectionOf = (backend: BackendSqlite): DatabaseSync => Reflect.get(backend, 'db');

function versionOf(db: DatabaseSync): unknown {
  const exists = db.prepare(`SELECT 1 FROM sqlite_master WHERE name = 'polyverb_format'`).get();
  return exists ? db.prepare('SELECT version FROM polyverb_format').get()?.version : undefined;
}

function connect({ address, shown }: Location, namespaceId: string): BackendSqlite {
  const backend = BackendSqlite.connect(address, { namespaceId, runMigrations: false });
  const db = connectionOf(backend);
  try {
    db.exec(`PRAGMA busy_timeout = ${PATIENCE}`);
    if (versionOf(db) === undefined) {
      connectionOf(BackendSqlite.connect(address)).close();
      db.exec('BEGIN IMMEDIATE');
      const missing = versionOf(db) === undefined ? tables('INTEGER PRIMARY KEY') : [];
      for (const sql of missing) db.exec(sql.replaceAll('@', ''));
      db.exec('COMMIT');
    }
    checkVersion(versionOf(db), shown);
    return backend;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** The engine opens and migrates without waiting for a lock, so processes that start together clash. */
async function connectInTurn(location: Location, namespace: string): Promise<BackendSqlite> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return connect(location, namespace);
    } catch (error) {
      const { message, cause } = Object(error);
      if (!/locked|busy/i.test(`${message} ${cause}`) || Date.now() > deadline) throw error;
      await pause(10 + Math.random() * 40);
    }
  }
}

/** Opens a file, which is made so that only its user can read it. */
export async function openSqlite(location: Location, namespace: string): Promise<Database> {
  loadDriver();
  mkdirSync(dirname(location.address), { recursive: true, mode: 0o700 });
  // Closing any descriptor of a file drops this process's locks on it.
  if (!existsSync(location.address)) closeSync(openSync(location.address, 'a', 0o600));
  const backend = await connectInTurn(location, namespace);
  const statements = new Map<string, StatementSync>();
  return {
    backend,
    async query(sql, ...values) {
      const statement =
        statements.get(sql) ?? connectionOf(backend).prepare(sql.replaceAll('@', ''));
      statements.set(sql, statement);
      return statement.all(...values) as never;
    },
    time: (offset = 0) => `strftime('%Y-%m-%dT%H:%M:%fZ', 'now', '${offset / 1000} seconds')`,
    toColumn: JSON.stringify,
    fromColumn: JSON.parse,
    close: () => backend.stop(),
  };
}
