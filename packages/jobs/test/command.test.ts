import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { onBothStores, project, until } from './support.ts';

const pidIn = (trace) => Number(trace.findLast((line) => line.startsWith('two')).split(' ')[1]);
const names = (trace) => trace.map((line) => line.split(' ')[0]);

describe('with the default store, and no worker', () => {
  test('a job runs in a process of its own, and wait prints what the command would', async () => {
    const { start, run, home } = project();
    const id = await start('greet Ada', { env: { WORD: 'Hi' } });
    expect(await run(`jobs wait ${id}`)).toEqual(await run('greet Ada', { env: { WORD: 'Hi' } }));
    expect((await run(`jobs wait ${id} --json`)).stdout).toBe('"Hi, Ada"\n');
    expect((await run(`jobs logs ${id} --follow`)).stdout).toBe('thinking\nwarning: careful\n');
    expect(await run(`jobs wait ${await start('refuse')}`)).toEqual(await run('refuse'));
    expect(statSync(join(home, 'jobs/app.sqlite')).mode & 0o777).toBe(0o600);
  });

  test('wait prints the items that a stream gave before it failed', async () => {
    const { start, run } = project();
    const id = await start('trickle');
    const stderr = 'error: it ran dry\n';
    expect(await run(`jobs wait ${id}`)).toEqual({ code: 4, stdout: 'one\ntwo\n', stderr });
    expect((await run(`jobs wait ${id} --json`)).stdout).toBe((await run('trickle --json')).stdout);
  });

  test('wait starts the process again if it has died', async () => {
    const { start, run, trace, write } = project();
    const id = await start('gated');
    await until(() => trace().length === 2);
    process.kill(pidIn(trace()), 'SIGKILL');
    write('gate');
    expect(await run(`jobs wait ${id}`)).toMatchObject({ code: 0, stdout: 'through\n' });
    expect(names(trace())).toEqual(['one', 'two', 'two', 'three']);
  });

  test('processes that open a new store at once all get the one job of their key', async () => {
    const { start, run, trace } = project();
    const ids = await Promise.all([1, 2, 3, 4].map(() => start('--key k greet Ada')));
    expect(new Set(ids).size).toBe(1);
    await run(`jobs wait ${ids[0]}`);
    expect(trace()).toEqual(['greet']);
  });

  test.each([
    ['start greet', 2, 'name'],
    ['start greet', 2, 'Run "app greet --help" to see what it takes.'],
    ['start greet Ada --at 10m', 2, '"--at"\n  Put --at before the command.\n'],
    ['start greet Ada --key=k', 2, '"--key"\n  Put --key before the command.\n'],
    ['start gret Ada', 2, 'Did you mean "greet"?'],
    ['start --at 2030-02-30 greet Ada', 2, '--at must be a time such as'],
    ['start jobs list', 2, 'is built in, and cannot be a job'],
    ['start wipe', 2, 'confirmation is needed: Wipe it all?'],
    ['wait nonsense', 1, 'Run "app jobs list" to see the ids.'],
  ])('jobs %s is refused', async (line, code, message) => {
    const { run } = project();
    expect(await run(`jobs ${line}`)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect((await run('jobs list --json')).stdout).toBe('[]\n');
  });

  test('--yes confirms a job as it is started', async () => {
    const { run } = project();
    const { id } = JSON.parse((await run('jobs start wipe --yes --json')).stdout);
    expect((await run(`jobs wait ${id}`)).stdout).toBe('wiped\n');
  });
});

onBothStores((newStore) => {
  test('a job keeps its folder and the values that its environment gave, or did not', async () => {
    const { start, run, worker, cwd, trace } = project(await newStore());
    const ids = [await start('greet Ada', { env: { WORD: 'Hi' } }), await start('greet Bo')];
    mkdirSync(join(cwd, 'elsewhere'));
    worker({ cwd: join(cwd, 'elsewhere'), env: { WORD: 'Bah' } });
    expect((await run(`jobs wait ${ids[0]}`)).stdout).toBe('thinking\nHi, Ada\n');
    expect((await run(`jobs wait ${ids[1]}`)).stdout).toBe('thinking\nHello, Bo\n');
    expect(trace()).toEqual(['greet', 'greet']);
  });

  test('SIGTERM lets the step finish, and the next worker does the rest', async () => {
    const { start, run, worker, trace, write, show } = project(await newStore());
    const id = await start('gated');
    const first = worker();
    await until(() => trace().length === 2);
    first.child.kill('SIGTERM');
    expect((await show(id)).steps).toMatchObject([
      { name: 'one', status: 'succeeded' },
      { name: 'two', status: 'running' },
    ]);
    write('gate');
    expect((await first.ended).stderr).toContain(`${id} gated: queued`);
    expect(names(trace())).toEqual(['one', 'two']);
    worker();
    expect((await run(`jobs wait ${id}`)).stdout).toBe('through\n');
    expect(names(trace())).toEqual(['one', 'two', 'three']);
  });

  test('a worker that is only busy keeps its job, and one that is frozen loses it', async () => {
    const { start, run, worker, trace, write } = project(await newStore());
    const busy = await start('block');
    worker();
    await until(() => trace().length === 1);
    const frozen = await start('gated');
    const second = worker();
    await until(() => trace().length === 3);
    second.child.kill('SIGSTOP');
    worker();
    await until(() => trace().length === 4);
    write('gate');
    await run(`jobs wait ${frozen}`);
    second.child.kill('SIGCONT');
    second.child.kill('SIGTERM');
    await Promise.all([second.ended, run(`jobs wait ${busy}`)]);
    expect(names(trace())).toEqual(['block', 'one', 'two', 'two', 'three']);
  });

  test('cancel, retry and prune', async () => {
    const { start, run, worker, write } = project(await newStore());
    const [id, later] = [await start('gated'), await start('--at 1h greet Ada')];
    expect((await run(`jobs retry ${id}`)).stderr).toContain('the job is still queued');
    await run(`jobs cancel ${id}`);
    expect(await run(`jobs wait ${id}`)).toMatchObject({
      code: 130,
      stderr: 'error: the job was cancelled\n',
    });
    write('gate');
    await run(`jobs cancel ${later}`);
    await run(`jobs retry ${later}`);
    worker();
    await run(`jobs retry ${id}`);
    expect((await run(`jobs wait ${id}`)).code).toBe(0);
    expect((await run('jobs prune --older-than 30d')).stdout).toBe('Removed 0 jobs\n');
    expect((await run('jobs prune --older-than 0s')).stdout).toBe('Removed 1 job\n');
    expect(JSON.parse((await run('jobs list --json')).stdout)).toMatchObject([
      { id: later, status: 'queued' },
    ]);
  });
});

test('a file that is no store is a clear error, and is left as it is', async () => {
  const { run, write, cwd } = project('notes.txt');
  write('notes.txt', 'my notes\n'.repeat(100));
  const { code, stderr } = await run('jobs start greet Ada');
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/notes\.txt cannot be used: file is not a database/),
  ]);
  expect(readFileSync(join(cwd, 'notes.txt'), 'utf8')).toBe('my notes\n'.repeat(100));
});
