// Jobs on both stores. The argument is the module that starts a Postgres on loopback.
import assert from 'node:assert';
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sides } from '../jobs/sides.js';
import { multiply, newStore, sqlOf } from '../jobs/stores.js';
import { interleave, lowerDecile, median } from './timing.js';

const JOBS = 1000;
const ROUNDS = 3;
const KILLS = 6;
const TRACE = 'jobs/trace';

const { startPostgres } = await import(process.argv[2]);
const server = await startPostgres({ durable: true });
const children = new Set();

async function until(test) {
  const deadline = Date.now() + 120_000;
  while (!(await test())) {
    assert(Date.now() < deadline, 'the jobs did not end');
    await sleep(25);
  }
}

/** A worker that has opened its store, and begins on `go`. */
async function worker(side, store, env) {
  const child = fork('jobs/sides.js', [side, store], { env: { ...process.env, ...env } });
  children.add(child);
  const exited = once(child, 'exit');
  await Promise.race([once(child, 'message'), exited.then(() => assert.fail('a worker died'))]);
  return { go: () => child.send('go'), kill: () => child.kill('SIGKILL') && exited };
}

async function workers(count, ...given) {
  const all = [];
  while (all.length < count) all.push(await worker(...given));
  return all;
}

/** A new store with so many jobs. `check` reads every result, and closes it. */
async function filled(kind, side, count) {
  const store = await newStore(kind, server);
  const queue = await sides[side](store);
  const results = [];
  for (let n = 0; n < count; n++) results.push(await queue.start(n));
  const sql = sqlOf(store, side === 'engine' ? 'openworkflow' : 'polyverb');
  const open = `SELECT 1 FROM @workflow_runs WHERE status IN ('pending', 'running') LIMIT 1`;
  return {
    store,
    ended: () => until(async () => (await sql.run(open)).length === 0),
    async check() {
      for (const [n, result] of results.entries()) assert.equal(await result(), 3 * n);
      await Promise.all([queue.close(), sql.close()]);
    },
  };
}

async function rate(kind, side, count) {
  const { store, ended, check } = await filled(kind, side, JOBS);
  const all = await workers(count, side, store);
  const start = performance.now();
  for (const one of all) one.go();
  await ended();
  const seconds = (performance.now() - start) / 1000;
  await Promise.all(all.map((one) => one.kill()));
  await check();
  return JOBS / seconds;
}

/** The two sides take turns, since the disk's speed drifts. */
async function compared(kind, count) {
  const [ours, bare] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await rate(kind, 'polyverb', count));
    bare.push(await rate(kind, 'engine', count));
  }
  return { workers: count, ours: median(ours), bare: median(bare) };
}

const steps = () => readFileSync(TRACE, 'utf8').split('\n').slice(0, -1);

/** The seconds from `kill -9` until a second worker begins the interrupted step. */
async function takeover(kind) {
  writeFileSync(TRACE, '');
  const { store, ended, check } = await filled(kind, 'polyverb', 1);
  const first = await worker('polyverb', store, { TRACE, PAUSE: 60_000 });
  const second = await worker('polyverb', store, { TRACE, PAUSE: 0 });
  first.go();
  await until(() => steps().length === 1);
  second.go();
  const start = performance.now();
  await first.kill();
  await until(() => steps().length > 1);
  const seconds = (performance.now() - start) / 1000;
  await ended();
  await second.kill();
  await check();
  return seconds;
}

/** Three workers, which are killed at random and replaced. Postgres crashes once. */
async function crashes(kind) {
  writeFileSync(TRACE, '');
  const { store, ended, check } = await filled(kind, 'polyverb', JOBS);
  const given = ['polyverb', store, { TRACE, PAUSE: 15 }];
  const all = await workers(3, ...given);
  for (const one of all) one.go();
  for (let kill = 1; kill <= KILLS; kill++) {
    const due = ((kill - Math.random()) / (KILLS + 1)) * 3 * JOBS;
    await until(() => steps().length > due);
    const at = Math.floor(Math.random() * all.length);
    await all[at].kill();
    all[at] = await worker(...given);
    all[at].go();
    if (kind !== 'Postgres' || kill !== KILLS / 2) continue;
    await server.stop('SIGQUIT');
    await server.start();
  }
  await ended();
  await Promise.all(all.map((one) => one.kill()));
  await check();
  // A step has finished once the next has begun.
  const reached = new Map();
  for (const [job, step] of steps().map((line) => line.split(' '))) {
    assert(step >= (reached.get(job) ?? step), `step ${step} of job ${job} ran again`);
    reached.set(job, step);
  }
  return { jobs: reached.size, kills: KILLS, repeated: steps().length - 3 * JOBS };
}

/** The milliseconds of `jobs list`, as a process and as a call, by how many jobs are stored. */
async function lists(kind) {
  const [runs, calls, queues] = [{}, {}, []];
  const { jobs } = await import('polyverb/jobs');
  const { program } = await import('../jobs/program.js');
  for (const count of [10_000, 100_000]) {
    const store = await newStore(kind, server);
    const queue = jobs(program, { store });
    queues.push(queue);
    const one = await queue.work();
    await queue.wait(await queue.start('triple', { n: 1 }));
    await one.stop();
    assert.equal(await multiply(store, count), count);
    const words = ['jobs/program.js', 'jobs', 'list', '--json'];
    const env = { ...process.env, POLYVERB_JOBS: store };
    runs[count] = () =>
      assert.equal(JSON.parse(execFileSync(process.execPath, words, { env })).length, 20);
    calls[count] = async () => assert.equal((await queue.list()).length, 20);
  }
  const times = {
    run: await interleave(runs, 10, lowerDecile),
    call: await interleave(calls, 200),
  };
  await Promise.all(queues.map((queue) => queue.close()));
  return times;
}

try {
  const figures = [];
  for (const kind of ['SQLite', 'Postgres']) {
    const rates = [];
    for (const count of [1, 2, 4]) rates.push(await compared(kind, count));
    const seconds = await takeover(kind);
    figures.push({ kind, rates, seconds, ...(await crashes(kind)), ...(await lists(kind)) });
  }
  console.log(JSON.stringify(figures));
} finally {
  for (const child of children) child.kill('SIGKILL');
  await server.remove();
}
