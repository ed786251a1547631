import { createProgram, field } from 'polyverb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { jobs } from '../src/index.ts';
import { onBothStores, sqlOn, until } from './support.ts';

const LARGE = 'x'.repeat(200_000);

/** SQLite is held to the pages that it has, on each connection that is opened from now on. */
function sqliteDisk() {
  const exec = vi.spyOn(process.getBuiltinModule('node:sqlite').DatabaseSync.prototype, 'exec');
  onTestFinished(() => exec.mockRestore());
  const limit = (pages) => {
    for (const db of new Set(exec.mock.contexts))
      if (db.isOpen) db.exec(`PRAGMA max_page_count = ${pages}`);
  };
  return { fill: () => limit(1), free: () => limit(1_000_000) };
}

/** Postgres answers a large row as it does when its disk is full. */
function postgresDisk(store) {
  const refusing = (table) => `CREATE TRIGGER full_disk BEFORE INSERT OR UPDATE ON @${table}
    FOR EACH ROW WHEN (length(NEW::text) > 100000) EXECUTE FUNCTION refuse();`;
  const refuse = `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN RAISE disk_full USING MESSAGE = 'could not extend file'; END $$;`;
  return {
    fill: () => sqlOn(store, refuse + refusing('workflow_runs') + refusing('step_attempts')),
    free: () => sqlOn(store, 'DROP FUNCTION refuse CASCADE'),
  };
}

onBothStores((newStore, kind) => {
  test('a full store refuses a start, and a worker waits to store its step', async () => {
    const store = await newStore();
    const disk = kind === 'sqlite' ? sqliteDisk() : postgresDisk(store);
    const step = vi.fn(async () => {
      await disk.fill();
      return LARGE;
    });
    const program = createProgram('app').command('go', (c) =>
      c
        .arguments({ text: field.string() })
        .action(async (_args, ctx) => (await ctx.step('a', step)).length),
    );
    let said = '';
    const client = jobs(program, { store, runtime: { error: (text) => (said += text) } });
    onTestFinished(() => client.close());
    const job = await client.start('go', { text: '' });
    await client.work();
    await until(() => said.includes('is full'));
    await expect(client.start('go', { text: LARGE })).rejects.toMatchObject({
      code: 'job_store',
      message: expect.stringContaining('is full'),
      suggestions: [expect.stringContaining('jobs prune')],
    });
    await disk.free();
    expect(await client.wait(job)).toBe(LARGE.length);
    expect(step).toHaveBeenCalledOnce();
  });
});
