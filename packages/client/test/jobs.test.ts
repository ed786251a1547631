import { join } from 'node:path';
import { createClient } from '@polyverb/client';
import { expect, test } from 'vitest';
import { newFolder, onBothStores, until } from '../../jobs/test/support.ts';
import { shop } from '../../serve/test/jobs-support.ts';
import { listening } from '../../serve/test/support.ts';

onBothStores((newStore) => {
  test('it starts a job, waits for it, reads it and cancels it', async () => {
    const { program, trace } = shop(await newStore());
    await using server = await listening(program);
    const client = createClient(server.url);
    const job = await client.start('add', { a: 1, b: 2 }, { key: 'sum' });
    expect([await client.wait(job), await client.wait(job.id)]).toEqual([3, 3]);
    expect((await client.start('add', { a: 1, b: 2 }, { key: 'sum' })).id).toBe(job.id);
    expect(await client.job(job)).toMatchObject({ status: 'succeeded', key: 'sum', result: 3 });

    const held = await client.start('hold');
    await until(() => trace.includes('first'));
    const signal = AbortSignal.timeout(50);
    await expect(client.wait(held, { signal })).rejects.toMatchObject({ code: 'cancelled' });
    expect((await client.job(held)).status).toBe('running');
    expect((await client.cancel(held)).status).toBe('cancelled');
    await expect(client.wait('nothing')).rejects.toMatchObject({ code: 'no_such_job' });
  });

  test('run gives what a background command gives: a stream, a file or its error', async () => {
    await using server = await listening(shop(await newStore()).program);
    const client = createClient(server.url);
    const letters = await client.run('letters');
    expect(letters[Symbol.asyncIterator]).toBeTypeOf('function');
    expect(await Array.fromAsync(letters)).toEqual(['a', 'b']);
    const copy = await client.api().copy({ file: new File(['text'], 'a.txt') });
    expect([copy.name, await copy.text()]).toEqual(['copy.txt', 'text']);
    await expect(client.run('refuse')).rejects.toMatchObject({ code: 'sold_out', status: 409 });
  });

  test('start runs nothing where calls stay direct', async () => {
    const { program, trace } = shop(await newStore());
    await using server = await listening(program, { context: () => ({}) });
    const started = createClient(server.url).start('add', { a: 1, b: 2 });
    await expect(started).rejects.toMatchObject({ code: 'no_jobs', status: 501 });
    expect(trace).toEqual([]);
  });
});

test('it asks again when the server has waited long enough', async () => {
  const { program, release } = shop(join(newFolder(), 'jobs.sqlite'));
  await using server = await listening(program);
  const statuses = [];
  const client = createClient(server.url, {
    async fetch(request) {
      const response = await fetch(request);
      if (statuses.push(response.status) === 2) release();
      return response;
    },
  });
  expect(await client.run('hold')).toEqual({ held: true });
  expect([...statuses.slice(0, 2), statuses.at(-1)]).toEqual([202, 202, 200]);
});
