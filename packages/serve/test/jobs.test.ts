import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { jobs } from '@polyverb/jobs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { run } from '../../../tests/support/workspace.ts';
import { newFolder, onBothStores, until } from '../../jobs/test/support.ts';
import { bearing, shop } from './jobs-support.ts';
import { listening, mounted, posting } from './support.ts';

const ASYNC = { prefer: 'respond-async' };
const newFile = () => join(newFolder(), 'jobs.sqlite');

async function served(program, options) {
  const log = [];
  const server = await listening(program, {
    runtime: { error: (text) => log.push(text) },
    ...options,
  });
  const send = (path, init) => fetch(new URL(path, server.url), init);
  const json = async (path, init) => {
    const response = await send(path, init);
    return [response.status, await response.json()];
  };
  const start = async (path, input = {}, headers = {}) => {
    const [status, body] = await json(path, posting(input, headers));
    expect([status, body]).toMatchObject([202, { ok: true }]);
    return `/_jobs/${body.job.id}`;
  };
  const result = async (at, init) => {
    for (;;) {
      const reply = await json(`${at}/result`, init);
      if (reply[0] !== 202) return reply;
    }
  };
  return Object.assign(server, { send, json, start, result, log });
}

onBothStores((newStore) => {
  test('Prefer gives 202 and a place, which has the result', async () => {
    await using api = await served(shop(await newStore()).program, { basePath: '/api' });
    const prefer = { prefer: 'wait=1, Respond-Async' };
    const response = await api.send('/api/add', posting({ a: 1, b: 2 }, prefer));
    const { job } = await response.json();
    const at = response.headers.get('location');
    expect([response.status, at]).toEqual([202, `/api/_jobs/${job.id}`]);
    expect(response.headers.get('preference-applied')).toBe('respond-async');
    expect(await api.result(at)).toEqual([200, { ok: true, result: 3 }]);
    const time = expect.stringMatching(/^\d{4}-.*Z$/);
    const times = { createdAt: time, updatedAt: time, finishedAt: time };
    expect(await api.json(at)).toEqual([
      200,
      { ok: true, job: { id: job.id, command: 'add', status: 'succeeded', result: 3, ...times } },
    ]);
    expect(await api.json('/api/add?a=1&b=2')).toEqual([200, { ok: true, result: 3 }]);
  });

  test('a background command shows its progress, and DELETE aborts it', async () => {
    const { program, trace } = shop(await newStore());
    await using api = await served(program);
    const at = await api.start('/hold');
    await until(async () => (await api.json(at))[1].job.progress?.message === 'Holding');
    expect((await api.json(at, { method: 'DELETE' }))[1].job.status).toBe('cancelled');
    await until(() => trace.includes('aborted'));
    expect((await api.result(at))[1].error).toBe('cancelled');
    expect((await api.json(at, { method: 'PUT' }))[0]).toBe(405);
  });

  test('a failure is told as the direct call tells it', async () => {
    await using api = await served(shop(await newStore()).program);
    const [refused, crashed] = [await api.start('/refuse'), await api.start('/crash')];
    const failure = { ok: false, error: 'sold_out', message: 'it is sold out' };
    expect(await api.result(refused)).toEqual([409, failure]);
    expect((await api.json(refused))[1].job).toMatchObject({ status: 'failed', failure });
    const told = [await api.result(crashed), await api.json(crashed)];
    expect(told).toMatchObject([
      [500, { error: 'internal' }],
      [200, { job: { status: 'failed' } }],
    ]);
    expect(JSON.stringify(told)).not.toContain('private');
    expect(api.log.join('')).toContain('a private detail');
  });

  test('the same key of the same caller gives the same job', async () => {
    const { program, trace } = shop(await newStore(), { auth: true });
    await using api = await served(program);
    const keyed = (token) => ({ ...ASYNC, 'idempotency-key': 'k', ...bearing(token) });
    const start = (token) => api.start('/add', { a: 1, b: 2 }, keyed(token));
    const [first, second] = await Promise.all([start('a.ann'), start('a.ann')]);
    await api.result(first, { headers: bearing('a.ann') });
    expect([second, await start('a.ann'), trace]).toEqual([first, first, ['add']]);
    expect(await start('a.bob')).not.toBe(first);
    expect(await api.json('/add', posting({ a: 5, b: 2 }, keyed('a.ann')))).toMatchObject([
      409,
      { error: 'job_conflict' },
    ]);
  });

  test('a call that would be refused stores nothing, and no jobs command is reached', async () => {
    const { program, local } = shop(await newStore(), { auth: true });
    await using api = await served(program);
    const status = async (path, headers = bearing('a.ann')) =>
      (await api.send(path, posting({}, { ...ASYNC, ...headers }))).status;
    expect(await status('/whoami', {})).toBe(401);
    const paths = ['/wipe', '/add', '/local', '/jobs/list', '/jobs/worker', '/_jobs'];
    expect(await Promise.all(paths.map((path) => status(path)))).toEqual([
      403, 400, 404, 404, 404, 404,
    ]);
    expect(await local.list()).toEqual([]);
  });

  test('a job can do nothing that its caller could not', async () => {
    const context = ({ auth, origin }) => ({ user: auth.subject, origin });
    const { program } = shop(await newStore(), { auth: true, context });
    await using api = await served(program, { context: () => ({ user: 'of the request' }) });
    const call = async (path, input, token = 'a.ann') =>
      (
        await api.result(await api.start(path, input, bearing(token)), { headers: bearing(token) })
      )[1];
    expect((await call('/whoami')).result).toEqual({
      ...{ surface: 'job', origin: 'http', remote: true, subject: 'ann' },
      context: { user: 'ann', origin: 'http' },
    });
    expect((await call('/through', { path: 'wipe' })).error).toBe('insufficient_scope');
    expect((await call('/through', { path: 'wipe' }, 'a.ann.admin')).result).toBe('wiped');
  });

  test('a caller sees only its own jobs, and only with their scopes', async () => {
    const store = await newStore();
    const { program, local } = shop(store, { auth: true });
    await using api = await served(program);
    await using open = await served(shop(store).program);
    const at = await api.start('/hold', {}, bearing('a.ann'));
    for (const token of ['a.bob', 'b.ann']) {
      for (const [path, method] of [[at], [at, 'DELETE'], [`${at}/result`]]) {
        const reply = await api.json(path, { method, headers: bearing(token) });
        expect(reply).toMatchObject([404, { error: 'no_such_job' }]);
      }
    }
    const own = await local.start('whoami');
    expect([(await open.json(at))[0], (await open.json(`/_jobs/${own.id}`))[0]]).toEqual([
      404, 404,
    ]);
    const wiped = await api.start('/wipe', {}, bearing('a.ann.admin'));
    expect((await api.json(wiped, { headers: bearing('a.ann') }))[0]).toBe(403);
    const [, { job }] = await api.json(at, { method: 'DELETE', headers: bearing('a.ann') });
    expect(job.status).toBe('cancelled');
  });

  test('with jobWorker off, a job waits for another worker', async () => {
    const { program } = shop(await newStore());
    await using api = await served(program, { jobWorker: false, context: { by: 'server' } });
    const at = await api.start('/whoami');
    expect((await api.json(at))[1].job.status).toBe('queued');
    const elsewhere = jobs(program, { context: { by: 'worker' } });
    await elsewhere.work();
    expect((await api.result(at))[1].result.context).toEqual({ by: 'worker' });
    await elsewhere.close();
  });

  test('a job goes on after its server is restarted, past the steps that have finished', async () => {
    const { program, trace, release } = shop(await newStore());
    let at = '';
    {
      await using first = await served(program, { shutdownTimeout: 0 });
      at = await first.start('/hold');
      await until(async () => (await first.json(at))[1].job.progress);
    }
    expect(trace).toEqual(['first', 'aborted']);
    release();
    await using second = await served(program);
    expect((await second.result(at))[1].result).toEqual({ held: true });
    expect(trace.filter((one) => one === 'first')).toHaveLength(1);
  });
});

test('the store is opened for the first job, and not before', async () => {
  const store = newFile();
  await using api = await served(shop(store).program, { context: { db: 'shared' } });
  await api.json('/add?a=1&b=2');
  expect(existsSync(store)).toBe(false);
  expect((await api.result(await api.start('/whoami')))[1].result.context).toEqual({
    db: 'shared',
  });
  expect(existsSync(store)).toBe(true);
});

test('with a context for each request and no way to make one, calls stay direct', async () => {
  const store = newFile();
  const { program } = shop(store);
  const api = mounted(program, { context: () => ({ user: 'ann' }) });
  const direct = { result: { surface: 'http', context: { user: 'ann' } } };
  expect(await api.json('/whoami', { headers: ASYNC })).toMatchObject([200, direct]);
  expect(api.log).toEqual([expect.stringContaining('withJobs() has no context option')]);
  expect(Object.keys((await api.json('/_openapi'))[1].paths)).not.toContain('/_jobs/{id}');
  const options = { context: { user: 'ann' }, runtime: { error() {} } };
  const response = await program.fetch(new Request('http://127.0.0.1/whoami'), options);
  expect(await response.json()).toMatchObject(direct);
  expect(existsSync(store)).toBe(false);
});

test('a program without jobs ignores Prefer', async () => {
  const api = mounted(createProgram('plain').command('one', (c) => c.action(() => 1)));
  expect(await api.json('/one', { headers: ASYNC })).toEqual([200, { ok: true, result: 1 }]);
  expect((await api.json('/_jobs/1'))[1].error).toBe('not_found');
});

test("a mounted handler's worker lets the process end once its jobs have", async () => {
  const script = `
    import { writeSync } from 'node:fs';
    import { createProgram } from 'polyverb';
    import { withJobs } from 'polyverb/jobs';
    const program = createProgram('once')
      .extend(withJobs({ store: process.argv[1] }))
      .command('go', (c) => c.configure({ background: true }).action(() => writeSync(1, 'ran')));
    await program.fetch(new Request('http://127.0.0.1/go'), { basePath: '' });`;
  const words = ['--input-type=module', '-e', script, newFile()];
  const { stdout, stderr } = await run(process.execPath, words, { cwd: import.meta.dirname });
  expect([stdout, stderr]).toEqual(['ran', '']);
});

test('the OpenAPI document has the jobs', async () => {
  const [, document] = await mounted(shop(newFile()).program).json('/_openapi');
  expect(await new Validator().validate(structuredClone(document))).toMatchObject({ valid: true });
  const { paths } = document;
  expect(Object.keys(paths['/_jobs/{id}'])).toEqual(['get', 'delete']);
  expect(Object.keys(paths['/_jobs/{id}/result'].get.responses)).toContain('202');
  expect(paths['/add'].post.parameters.map(({ name }) => name)).toEqual([
    'Prefer',
    'Idempotency-Key',
  ]);
  expect(paths['/hold'].post.responses[202].headers).toHaveProperty('Location');
});
