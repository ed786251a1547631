// The same job on Polyverb and on the bare engine. As a process, it is one worker of one of them.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const concurrency = 4;

async function polyverb(store) {
  const { jobs } = await import('polyverb/jobs');
  const queue = jobs((await import('./program.js')).program, { store });
  await queue.list();
  return {
    start: async (n) => {
      const job = await queue.start('triple', { n });
      return () => queue.wait(job);
    },
    work: () => queue.work({ concurrency }),
    close: () => queue.close(),
  };
}

async function backendOf(store) {
  if (store.startsWith('postgres')) {
    const { BackendPostgres } = await import('openworkflow/postgres');
    return BackendPostgres.connect(`${store}?client_min_messages=error`);
  }
  const backend = (await import('openworkflow/sqlite')).BackendSqlite.connect(store);
  backend.db.exec('PRAGMA busy_timeout = 10000');
  return backend;
}

async function engine(store) {
  const { OpenWorkflow } = await import('openworkflow');
  const backend = await backendOf(store);
  const client = new OpenWorkflow({ backend });
  const triple = client.defineWorkflow({ name: 'triple' }, async ({ input: { n }, step }) => {
    let sum = 0;
    for (const one of [1, 2, 3]) sum += await step.run({ name: `step ${one}` }, () => n);
    return sum;
  });
  return {
    start: async (n) => {
      const run = await triple.run({ n });
      return () => run.result();
    },
    // Its own loop rests for 50 ms or more whenever it is full, which would flatter us.
    async work() {
      const worker = client.newWorker({ concurrency });
      for (;;) if ((await worker.tick()) === 0) await sleep(1);
    },
    close: () => backend.stop(),
  };
}

export const sides = { polyverb, engine };

if (import.meta.main) {
  const [side, store] = process.argv.slice(2);
  const { work } = await sides[side](store);
  process.send('ready');
  await once(process, 'message');
  process.on('disconnect', () => process.exit(1));
  await work();
}
