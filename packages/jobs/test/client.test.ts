import { ActionError, createProgram, defineInterceptor, field, ValidationError } from 'polyverb';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { jobs, withJobs } from '../src/index.ts';
import { contentsOf, newFolder, onBothStores, sqlOn, until } from './support.ts';

const one = (define, options) =>
  createProgram('app').extend(withJobs(options)).command('go', define);

function open(program, options) {
  const client = jobs(program, options);
  onTestFinished(() => client.close());
  return client;
}

async function working(program, options) {
  const client = open(program, options);
  await client.work();
  return client;
}

const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));

test('outside a job, ctx.step calls its function and gives what that gave', async () => {
  const value = new (class Thing {})();
  const program = one((c) => c.action((_args, ctx) => ctx.step('a', () => value)));
  expect(await program.run('go')).toBe(value);
});

test('with the default store, wait runs a job that no worker would', async () => {
  const program = one((c) => c.action(() => 'done'));
  const client = open(program, { runtime: { env: { POLYVERB_HOME: newFolder() } } });
  expect(await client.wait(await client.start('go'))).toBe('done');
});

onBothStores((newStore) => {
  test('a job goes through the interceptors, and its values keep their types', async () => {
    const surfaces = [];
    const spy = defineInterceptor({ name: 'spy' }, () => ({
      execute(ctx, next) {
        surfaces.push(ctx.surface);
        return next();
      },
    }));
    const schema = z.object({
      when: z.date(),
      big: z.bigint(),
      text: z.string().transform((t) => `${t}!`),
    });
    const extra = {
      z: new Map([[1, new Set([NaN])]]),
      a: { $: 'date' },
      bytes: new Uint8Array([0, 255]),
    };
    const program = one((c) =>
      c
        .intercept(spy)
        .arguments(schema)
        .action((args) => ({ ...args, extra })),
    );
    const client = await working(program, { store: await newStore() });
    const job = await client.start('go', { when: new Date(5), big: 2n ** 70n, text: 'a\0\ud800' });
    const result = await client.wait(job);
    expect(result).toEqual({ when: new Date(5), big: 2n ** 70n, text: 'a\0\ud800!', extra });
    expect(Object.keys(result.extra)).toEqual(['z', 'a', 'bytes']);
    expect(surfaces).toEqual(['job']);
    expect(await client.list()).toMatchObject([{ id: job.id, command: 'go', status: 'succeeded' }]);
    expect(await client.list({ status: 'failed' })).toEqual([]);
  });

  test('files and streams pass through', async () => {
    const program = one((c) =>
      c.arguments({ file: field.file() }).action(async function* ({ file }) {
        yield file.name;
        yield new File([await file.text(), '!'], 'out.txt');
      }),
    );
    const client = await working(program, { store: await newStore() });
    const [name, file] = await client.wait(
      await client.start('go', { file: new File(['hi'], 'in.txt') }),
    );
    expect([name, file.name, await file.text()]).toEqual(['in.txt', 'out.txt', 'hi!']);
  });

  test('bad input stores nothing, and an error comes back as it was thrown', async () => {
    const program = one((c) =>
      c.arguments({ n: field.integer() }).action(() => {
        throw new ActionError('no', { code: 'mine', exitCode: 9, status: 418, details: { a: 1 } });
      }),
    );
    const client = await working(program, { store: await newStore() });
    await expect(client.start('go', { n: 'x' })).rejects.toBeInstanceOf(ValidationError);
    expect(await client.list()).toEqual([]);
    const error = await client.wait(await client.start('go', { n: 1 })).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ActionError);
    expect(error).toMatchObject({ code: 'mine', exitCode: 9, status: 418, details: { a: 1 } });
    await expect(client.get('nonsense\0')).rejects.toMatchObject({ code: 'no_such_job' });
  });

  test('a key gives one job, also at once and days later, and refuses other input', async () => {
    const store = await newStore();
    const program = one((c) => c.arguments({ n: field.integer() }).action(() => {}));
    const start = (n) => open(program, { store }).start('go', { n }, { key: 'k' });
    const ids = (await Promise.all([1, 1, 1, 1].map(start))).map(({ id }) => id);
    await sqlOn(store, `UPDATE @workflow_runs SET created_at = '2020-01-01T00:00:00.000Z'`);
    expect(new Set([...ids, (await start(1)).id]).size).toBe(1);
    await expect(start(2)).rejects.toMatchObject({ code: 'job_conflict' });
  });

  test('a job waits for its time, and another program leaves it alone', async () => {
    const store = await newStore();
    const define = (c) => c.action(() => Date.now());
    await working(
      createProgram('other').command('go', (c) => c.action(() => 0)),
      { store },
    );
    const client = await working(one(define), { store });
    const at = new Date(Date.now() + 500);
    const job = await client.start('go', {}, { at });
    expect(await client.wait(job)).toBeGreaterThanOrEqual(at.getTime());
  });

  test('cancel aborts the signal, and no more steps run', async () => {
    const seen = [];
    const program = one((c) =>
      c
        .cleanup(() => seen.push('cleanup'))
        .action(async (_args, ctx) => {
          ctx.progress.update({ message: 'busy', progress: 1, total: 2 });
          await ctx.step('a', () => aborted(ctx.signal));
          await ctx.step('b', () => seen.push('b'));
        }),
    );
    const store = await newStore();
    await working(program, { store });
    const client = open(program, { store });
    const job = await client.start('go');
    await until(async () => (await client.get(job)).progress?.message === 'busy');
    expect(await client.cancel(job)).toMatchObject({ status: 'cancelled' });
    await until(() => seen.length > 0);
    expect(seen).toEqual(['cleanup']);
    await expect(client.wait(job)).rejects.toMatchObject({ code: 'cancelled' });
  });

  test('a worker that stops lets its steps finish, and the next runs only the rest', async () => {
    const ran = [];
    let stopping = null;
    const program = one((c) =>
      c.action(async (_args, ctx) => {
        const step = (name, work) =>
          ctx.step(name, async () => {
            ran.push(name);
            return work?.() ?? ran.length;
          });
        const first = [await step('same'), await step('same')];
        await step('outer', async () => {
          stopping ??= worker.stop();
          await step('same');
        });
        // A catch-all must not turn a handover into a result.
        return [...first, await step('same').catch(() => 'swallowed')];
      }),
    );
    const client = open(program, { store: await newStore() });
    const worker = await client.work();
    const job = await client.start('go');
    await until(() => stopping !== null);
    await stopping;
    expect([(await client.get(job)).status, ran.length]).toEqual(['queued', 4]);
    await client.work();
    expect(await client.wait(job)).toEqual([1, 2, 5]);
  });

  test('a step that is aborted is not remembered, even if it returns', async () => {
    let runs = 0;
    const program = one((c) =>
      c.action((_args, ctx) =>
        ctx.step('a', () => (++runs > 1 ? 'whole' : aborted(ctx.signal).then(() => 'half'))),
      ),
    );
    const client = open(program, { store: await newStore() });
    const worker = await client.work();
    const job = await client.start('go');
    await until(() => runs === 1);
    await worker.stop(0);
    await client.work();
    expect(await client.wait(job)).toBe('whole');
  });

  test('a job keeps its remote caller, and only its owner sees it', async () => {
    const program = one(
      (c) =>
        c
          .configure({ scopes: ['run'] })
          .action((_args, { surface, origin, remote, auth, context }) => {
            return { surface, origin, remote, auth, context };
          }),
      { store: await newStore(), context: ({ auth }) => ({ user: auth.subject }) },
    );
    const queue = await (await program.find('')).service('jobs').open(program);
    onTestFinished(() => queue.close());
    queue.work();
    const auth = { subject: 'ann', scopes: ['run'] };
    const start = (owner, path = 'go', given = auth) =>
      queue.start(path, {}, { surface: 'http', auth: given, owner, key: 'k' });
    const { job } = await start('ann');
    expect((await queue.wait(job.id, { owner: 'ann' })).result).toEqual({
      ...{ surface: 'job', origin: 'http', remote: true, auth, context: { user: 'ann' } },
    });
    expect((await start('eve', 'go', { ...auth, scopes: [] })).outcome.error.code).toBe(
      'insufficient_scope',
    );
    expect((await start('eve', 'jobs list')).outcome.error.code).toBe('not_found');
    expect(await queue.list({ owner: 'eve' })).toEqual([]);
    for (const verb of ['get', 'wait', 'cancel']) {
      await expect(queue[verb](job.id, { owner: 'eve' })).rejects.toMatchObject({
        code: 'no_such_job',
      });
    }
    expect((await start('eve')).job.id).not.toBe(job.id);
  });

  test('a secret comes from the worker, is never stored, and is filled in on a replay', async () => {
    const TOKEN = 'tok"en-9f8e7d6c';
    const store = await newStore();
    const seen = [];
    let worker = null;
    const program = one((c) =>
      c
        .arguments({ token: field.string().meta({ secret: true, env: 'TOKEN' }) })
        .action(async ({ token }, ctx) => {
          const headers = await ctx.step('sign', () => {
            seen.push('sign');
            void worker.stop();
            return [`Bearer ${token}`, `Basic ${btoa(`me:${token}`)}`];
          });
          await ctx.step('send', () => void seen.push(...headers));
          console.log(headers[0]);
          return headers[0];
        }),
    );
    const starter = open(program, { store, runtime: { env: {} } });
    await expect(starter.start('go', { token: TOKEN })).rejects.toThrow('a job stores none');
    const job = await starter.start('go');
    const client = open(program, { store, runtime: { env: { TOKEN } } });
    worker = await client.work();
    await until(() => seen.length > 0);
    await worker.stop();
    await client.work();
    expect(await client.wait(job)).toBe('Bearer ••••••');
    expect(seen).toEqual(['sign', `Bearer ${TOKEN}`, `Basic ${btoa(`me:${TOKEN}`)}`]);
    const contents = await contentsOf(store);
    expect(contents).toContain('Bearer');
    expect(contents).not.toContain('9f8e7d6c');
    expect(contents).not.toContain(btoa(`me:${TOKEN}`).slice(4, -4));
  });

  test('a job that keeps killing its worker fails in the end', async () => {
    const store = await newStore();
    const client = open(
      one((c) => c.action(() => 'ran')),
      { store },
    );
    const dying = async (attempts) => {
      const { id } = await client.start('go');
      const set = `status = 'running', worker_id = '["gone",1,null] x', attempts = ${attempts}`;
      const times = `updated_at = '2020-01-01T00:00:00.000Z', available_at = '2999-01-01T00:00:00.000Z'`;
      await sqlOn(store, `UPDATE @workflow_runs SET ${set}, ${times} WHERE id = '${id}'`);
      return id;
    };
    const [fourTimes, fiveTimes] = [await dying(4), await dying(5)];
    await client.work();
    expect(await client.wait(fourTimes)).toBe('ran');
    await expect(client.wait(fiveTimes)).rejects.toMatchObject({ code: 'job_crashed' });
  });

  test('a store of a later version is refused', async () => {
    const store = await newStore();
    const program = one((c) => c.action(() => {}));
    await open(program, { store }).list();
    await sqlOn(store, 'UPDATE @polyverb_format SET version = 2');
    await expect(open(program, { store }).start('go')).rejects.toMatchObject({
      code: 'job_store_version',
    });
  });
});
