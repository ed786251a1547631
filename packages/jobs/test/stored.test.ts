import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothStores, postgres, project } from './support.ts';

const FIXTURE = join(import.meta.dirname, 'fixtures/stored/1');

onBothStores((newStore, kind) => {
  test('a store of version 1 opens whole, and its unfinished jobs go on', async () => {
    const store = await newStore();
    if (kind === 'sqlite') copyFileSync(join(FIXTURE, 'app.sqlite'), store);
    else await (await postgres()).sql(store, readFileSync(join(FIXTURE, 'app.sql'), 'utf8'));
    const { run, worker, start } = project(store);
    const listed = JSON.parse((await run('jobs list --json')).stdout).reverse();
    expect(listed.map(({ command, status }) => `${command} ${status}`)).toEqual([
      'greet succeeded',
      'refuse failed',
      'routines run waiting',
    ]);
    const [greeted, refused, waiting] = listed.map(({ id }) => id);
    expect(await start('--key first greet Ada')).toBe(greeted);
    expect((await run(`jobs wait ${greeted}`)).stdout).toBe('thinking\nHello, Ada\n');
    expect(await run(`jobs wait ${refused}`)).toMatchObject({
      code: 7,
      stderr: 'error: no way\n  Ask again.\n',
    });

    await run(`jobs approve ${waiting}`);
    worker({ env: { TOKEN: 'a-fixture-token' } });
    // Its first step printed the token and its base64, and its second compares them with the real ones.
    expect(JSON.parse((await run(`jobs wait ${waiting} --json`)).stdout)).toMatchObject({
      status: 'success',
      result: '•••••• •••••• version-1',
    });
  });
});
