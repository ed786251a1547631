import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProgram, field } from 'polyverb';
import { expect, onTestFinished, test } from 'vitest';
import { hasPostgres } from '../../../tests/support/postgres.ts';
import { jobs } from '../src/index.ts';
import { onBothStores, postgres, project, until } from './support.ts';

const SEED = 20_311;
const JOBS = 60;
const KILLS = 4;

/** Has the name and the fields of `fixtures/app.js`, whose workers run what this starts. */
const program = createProgram('app').command('chain', (c) =>
  c.arguments({ n: field.integer() }).action(() => {}),
);

function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

onBothStores((newStore, kind) => {
  test('three workers are killed at random: no job is lost, and no finished step runs twice', async () => {
    const store = await newStore();
    const { worker, trace, cwd } = project(store);
    const client = jobs(program, { store, runtime: { cwd } });
    onTestFinished(() => client.close());
    const started = [];
    for (let n = 0; n < JOBS; n++) started.push(await client.start('chain', { n }));

    const random = randomFrom(SEED);
    const workers = [worker(), worker(), worker()];
    const killed = new Set();
    for (let kill = 0; kill < KILLS; kill++) {
      const index = random(3);
      const { child } = workers[index];
      const working = () => trace().some((line) => line.endsWith(` ${child.pid}`));
      await until(() => working() || trace().length >= JOBS * 4);
      await sleep(random(100));
      child.kill('SIGKILL');
      killed.add(child.pid);
      workers[index] = worker();
    }
    if (kind === 'postgres') {
      await (await postgres()).stop('SIGQUIT');
      await (await postgres()).start();
    }

    const results = [];
    for (const job of started)
      results.push(await until(() => client.get(job).catch(() => {})).then(client.wait));
    const runs = trace().map((line) => line.split(' ').map(Number));
    for (const [n, pids] of results.entries()) {
      const own = runs.filter(([job]) => job === n);
      // Once a later step has begun, an earlier one had finished.
      expect(own.map(([, step]) => step)).toEqual(own.map(([, step]) => step).toSorted());
      for (const [step, pid] of pids.entries()) {
        const by = own.filter((run) => run[1] === step).map((run) => run[2]);
        expect(by.at(-1)).toBe(pid);
        expect(by.slice(0, -1).filter((earlier) => !killed.has(earlier))).toEqual([]);
      }
    }
    expect(results.map(({ length }) => length)).toEqual(Array(JOBS).fill(4));
    expect(runs.length).toBeGreaterThan(JOBS * 4);
  });
});

test.skipIf(!hasPostgres)(
  'while Postgres is down, start says so, and workers wait and go on',
  async () => {
    const server = await postgres();
    const store = (await server.database()).replace('test@', 'test:hunter2@');
    const { worker, trace, start, run, write } = project(store);
    const id = await start('gated');
    const first = worker();
    await until(() => trace().length === 2);
    await server.stop();
    write('gate');
    const second = worker();
    const { code, stderr } = await run('jobs start greet Ada');
    await until(() => [first, second].every((one) => one.stderr.includes('Waiting for it')));
    await server.start();
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/cannot be used: .*ECONNREFUSED.*\n.*Check that Postgres is running/),
    ]);
    expect(stderr + first.stderr).not.toContain('hunter2');
    expect((await run(`jobs wait ${id}`)).stdout).toBe('through\n');
    expect(trace()).toHaveLength(3);
  },
);

/** A way to a store on which the first connection breaks at its first message, the second at its second, and so on. */
async function breaking(store, broken) {
  const url = new URL(store);
  const target = { host: url.hostname, port: Number(url.port) };
  let connections = 0;
  const proxy = createServer((near) => {
    let left = ++connections <= broken ? connections : Number.POSITIVE_INFINITY;
    const far = connect(target).on('error', () => {});
    far.pipe(near);
    near.on('data', (message) => (--left > 0 ? far.write(message) : near.resetAndDestroy()));
    near.on('error', () => {}).on('close', () => far.destroy());
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  url.port = proxy.address().port;
  return url.href;
}

test.skipIf(!hasPostgres)('a worker outlives connections that break as they begin', async () => {
  const store = await (await postgres()).database();
  const { worker, start, show } = project(store);
  const id = await start('greet Ada');
  const one = worker({ env: { POLYVERB_JOBS: await breaking(store, 6) } });
  await until(() => one.stderr.includes('succeeded') || one.child.exitCode !== null);
  expect(one.child.exitCode, one.stderr).toBeNull();
  expect(one.stderr).toContain('Waiting for it');
  expect((await show(id)).status).toBe('succeeded');
});
