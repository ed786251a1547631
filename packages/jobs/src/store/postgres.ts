import { BackendPostgres } from 'openworkflow/postgres';
import postgres, { type Sql } from 'postgres';
import { checkVersion, type Database, tables } from './database.ts';
import type { Location } from './location.ts';

const SCHEMA = 'polyverb';

function translated(sql: string): string {
  let count = 0;
  return sql.replaceAll('@', `${SCHEMA}.`).replaceAll('?', () => `$${++count}`);
}

async function versionOf(pg: Pick<Sql, 'unsafe'>): Promise<unknown> {
  const found = await pg.unsafe(
    `SELECT 1 FROM pg_tables WHERE schemaname = '${SCHEMA}' AND tablename = 'polyverb_format'`,
  );
  if (found.length === 0) return undefined;
  return (await pg.unsafe(translated('SELECT version FROM @polyverb_format')))[0]?.version;
}

/** Makes the tables, under a lock: the engine's migrations fail when two processes run them. */
function setUp(pg: Sql, address: string): Promise<unknown> {
  return pg.begin(async (transaction) => {
    await transaction.unsafe(`SELECT pg_advisory_xact_lock(hashtext('polyverb jobs'))`);
    if ((await versionOf(transaction)) === undefined) {
      // With the schema there already, the engine's connection would print a notice.
      const url = `${address}${address.includes('?') ? '&' : '?'}client_min_messages=error`;
      await (await BackendPostgres.connect(url, { schema: SCHEMA })).stop();
      for (const sql of tables('BIGSERIAL PRIMARY KEY')) await transaction.unsafe(translated(sql));
    }
    return versionOf(transaction);
  });
}

/** Opens a database. All that we keep there is in the schema `polyverb`. */
export async function openPostgres(location: Location, namespaceId: string): Promise<Database> {
  const pg = postgres(location.address, {
    transform: { column: { from: postgres.toCamel } },
    connect_timeout: 10,
    // An open connection would keep a script from ending.
    idle_timeout: 2,
    // A worker has to be back within its lease, however long the server was away.
    backoff: () => 0.1,
    // Nothing can catch a failure of the driver's own query for array types, so that would end the
    // process. Only the engine's signals need arrays, and we send none.
    fetch_types: false,
    onnotice() {},
  });
  const close = (): Promise<void> => pg.end({ timeout: 1 });
  try {
    checkVersion((await versionOf(pg)) ?? (await setUp(pg, location.address)), location.shown);
  } catch (error) {
    await close();
    throw error;
  }
  return {
    backend: BackendPostgres.fromPool(pg, { namespaceId, schema: SCHEMA }),
    query: (sql, ...values) => pg.unsafe(translated(sql), values, { prepare: true }) as never,
    time: (offset = 0) => `(NOW() + INTERVAL '${offset} milliseconds')`,
    toColumn: (text) => text,
    fromColumn: (text) => text,
    close,
  };
}
