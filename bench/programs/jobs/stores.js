import { randomUUID } from 'node:crypto';
import { DatabaseSync } from 'node:sqlite';
import postgres from 'postgres';

/** Plain SQL on a store. `@` goes before the name of a table. */
export function sqlOf(store, schema = 'polyverb') {
  if (store.startsWith('postgres')) {
    const pg = postgres(store, { max: 1, backoff: () => 0.1 });
    return { run: (sql) => pg.unsafe(sql.replaceAll('@', `${schema}.`)), close: () => pg.end() };
  }
  const db = new DatabaseSync(store, { timeout: 10_000 });
  return { run: async (sql) => db.prepare(sql.replaceAll('@', '')).all(), close: () => db.close() };
}

/** A new store of a kind. `server` is the Postgres. */
export const newStore = (kind, server) =>
  kind === 'Postgres' ? server.database() : `jobs/${randomUUID()}.sqlite`;

/** Copies a store's one job until there are so many, each a second older than the last. */
export async function multiply(store, count) {
  const sql = sqlOf(store);
  const [id, time] = store.startsWith('postgres')
    ? ['gen_random_uuid()', `created_at - n * INTERVAL '1 second'`]
    : [
        `substr(id, 1, 24) || printf('%012d', n)`,
        `strftime('%Y-%m-%dT%H:%M:%fZ', created_at, -n || ' seconds')`,
      ];
  const same = 'namespace_id, workflow_name, status, config, input, output, attempts, updated_at';
  await sql.run(`WITH RECURSIVE copies (n) AS
      (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < ${count - 1})
    INSERT INTO @workflow_runs (${same}, id, created_at, finished_at)
    SELECT ${same}, ${id}, ${time}, ${time} FROM @workflow_runs, copies`);
  // Postgres would do this by itself within a minute.
  if (store.startsWith('postgres')) await sql.run('ANALYZE');
  const [{ stored }] = await sql.run('SELECT count(*) AS stored FROM @workflow_runs');
  await sql.close();
  return Number(stored);
}
