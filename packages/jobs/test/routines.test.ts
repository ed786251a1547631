import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTerminal } from '../../../tests/support/terminal.ts';
import { alive, sh, waitFor } from '../../routines/test/support.ts';
import { contentsOf, onBothStores, project, until } from './support.ts';

const noted = (id, rest, then = 'true') => sh(id, `echo ${id} >> trace; ${then}`, rest);
const approval = (id, rest) => ({ id, type: 'approval', message: `${id}?`, ...rest });

async function site(newStore) {
  const store = await newStore();
  const made = project(store);
  return {
    ...made,
    store,
    summary: async (id) => JSON.parse((await made.run(`jobs wait ${id} --json`)).stdout),
    reaches: (id, status) => until(async () => (await made.show(id)).status === status),
  };
}

test('with the default store, cancel starts a process for the finally of a waiting job', async () => {
  const { routine, start, trace, run, reaches } = await site(() => undefined);
  routine('main', [noted('lock'), approval('go')], { finally: [noted('unlock')] });
  const id = await start('routines main');
  await reaches(id, 'waiting');
  await run(`jobs cancel ${id}`);
  await until(() => trace().length === 2);
  expect(trace()).toEqual(['lock', 'unlock']);
});

onBothStores((newStore) => {
  test('after kill -9, a routine goes on as it was, and its processes are gone', async () => {
    const { routine, start, worker, trace, write, summary, cwd } = await site(newStore);
    write('.polyverb/routines/script.routine.sh', 'echo script >> trace');
    routine('inner', [noted('inner')], { result: 'from inner' });
    const steps = [
      sh('server', 'echo server >> trace; sleep 300', { background: true }),
      sh('ready', 'until grep -q server trace; do sleep 0.02; done'),
      sh('each', 'echo item {{item}} >> trace; echo {{item}}', {
        forEach: [1, 2],
        capture: 'line',
      }),
      noted(
        'stuck',
        {},
        `echo $$ > pid; ${waitFor('gate')}; until [ $(grep -c server trace) = 2 ]; do sleep 0.02; done`,
      ),
      { id: 'call', type: 'routine', routine: 'inner' },
      { id: 'bash', type: 'routine', routine: 'script' },
    ];
    routine('main', steps, {
      finally: [noted('last')],
      result: ['{{steps.each.json}}', '{{steps.call.json}}'],
    });
    const id = await start('routines main');
    rmSync(join(cwd, '.polyverb/routines/main.routine.json'));
    routine('inner', [noted('changed')]);
    write('.polyverb/routines/script.routine.sh', 'echo changed >> trace');
    const first = worker();
    const pid = () => readFileSync(join(cwd, 'pid'), { encoding: 'utf8', flag: 'a+' }).trim();
    const orphan = await until(pid);
    first.child.kill('SIGKILL');
    await until(() => alive([orphan]).length === 0);
    write('gate');
    worker();
    expect(await summary(id)).toMatchObject({
      status: 'success',
      result: [['1', '2'], 'from inner'],
    });
    expect(trace().toSorted()).toEqual(
      [
        'server',
        'item 1',
        'item 2',
        'stuck',
        'server',
        'stuck',
        'inner',
        'script',
        'last',
      ].toSorted(),
    );
  });

  test('retry goes on from the step that failed, and cleans up again', async () => {
    const { routine, start, worker, trace, write, summary, run } = await site(newStore);
    const lanes = [
      noted('slow', {}, waitFor('gate')),
      sh('flaky', 'until grep -q slow trace; do sleep 0.02; done; test -e gate || exit 3'),
    ];
    routine(
      'main',
      [
        noted('first'),
        noted('tolerated', { continueOnError: true }, 'false'),
        { id: 'both', type: 'parallel', steps: lanes },
      ],
      {
        finally: [{ id: 'pause', type: 'sleep', duration: '1200ms' }, noted('last')],
      },
    );
    worker();
    const id = await start('routines run main');
    // The sleep makes this a replay, which must still blame the lane that failed first.
    const { exitCode, error, steps } = await summary(id);
    expect([exitCode, error.message]).toEqual([3, expect.stringContaining('step "flaky" failed')]);
    expect(steps.find((step) => step.id === 'slow').status).toBe('cancelled');
    expect((await run(`jobs wait ${id}`)).code).toBe(3);
    write('gate');
    await run(`jobs retry ${id}`);
    expect((await summary(id)).status).toBe('success');
    expect(trace()).toEqual(['first', 'tolerated', 'slow', 'last', 'slow', 'last']);
  });

  test('wait gives a person at a terminal the summary, and the error last', async () => {
    const { routine, start, worker, run, cwd, env } = await site(newStore);
    routine('main', [sh('fine', 'echo unseen'), sh('bad', 'echo why; exit 3')]);
    worker();
    const id = await start('routines main');
    const app = join(import.meta.dirname, 'fixtures/app.js');
    using terminal = openTerminal(process.execPath, [app, 'jobs', 'wait', id], { cwd, env });
    expect(await terminal.exited()).toBe(3);
    expect(
      terminal
        .scrollback()
        .replace(/\([\d.]+ m?s\)/, '(…)')
        .split('\n'),
    ).toEqual([
      '✓ fine (…)',
      '✗ bad (exit code 3)',
      '',
      'The last output of the step that failed:',
      'why',
      '',
      'error: step "bad" failed: it exited with code 3',
    ]);
    expect(JSON.parse((await run(`jobs wait ${id}`)).stdout).exitCode).toBe(3);
    expect((await run(`jobs logs ${id}`)).stdout).not.toContain('fine');
  });

  test('cancel ends the processes of a step, and finally runs', async () => {
    const { routine, start, worker, trace, run } = await site(newStore);
    routine('main', [sh('long', 'sleep 300 & echo $! >> trace; wait'), noted('never')], {
      finally: [noted('last')],
    });
    worker();
    const id = await start('routines main');
    await until(() => trace()[0]);
    await run(`jobs cancel ${id}`);
    await until(() => trace().length === 2);
    expect([alive([trace()[0]]), trace()[1]]).toEqual([[], 'last']);
  });

  test('finally runs once after a cancel that finds the job waiting, or its worker dead', async () => {
    const { routine, start, worker, trace, run, reaches, show, home } = await site(newStore);
    const unlock = sh('unlock', 'echo "{{run.status}}, {{run.exitCode}}" >> trace', {
      if: '{{steps.lock.status}} == success',
    });
    const locked = (name, step) =>
      routine(name, [noted('lock'), step, noted('never')], { finally: [unlock] });
    locked('asks', approval('go'));
    locked('works', noted('long', {}, 'sleep 300'));
    routine('outer', [{ id: 'call', type: 'routine', routine: 'asks' }]);
    await run(`jobs cancel ${await start('routines asks')}`);

    // From another folder, so that a process of the job's own cleans up.
    mkdirSync(home, { recursive: true });
    const first = worker({ cwd: home });
    const asks = await start('routines run outer');
    await reaches(asks, 'waiting');
    await run(`jobs cancel ${asks}`);
    await until(() => trace().length === 2);
    first.child.kill();
    await first.ended;

    const doomed = worker();
    const works = await start('routines works');
    await until(() => trace().length === 4);
    doomed.child.kill('SIGKILL');
    await run(`jobs cancel ${works}`);
    const last = worker();
    await until(() => last.stderr.includes('routines works: cancelled'));
    expect(trace()).toEqual(['lock', 'failed, 130', 'lock', 'long', 'failed, 130']);
    for (const id of [asks, works]) expect(await show(id)).not.toHaveProperty('dueAt');

    await run(`jobs retry ${asks}`);
    await reaches(asks, 'waiting');
  });

  test('approvals: early, awaited, rejected and timed out; none holds a worker or runs finally', async () => {
    const { routine, start, launch, trace, run, summary, reaches, show } = await site(newStore);
    const lanes = [approval('second'), noted('beside', {}, 'sleep 0.3')];
    routine('main', [approval('first'), { id: 'both', type: 'parallel', steps: lanes }], {
      finally: [noted('last')],
    });
    routine('brief', [approval('soon', { timeout: '1200ms' })]);
    const [id, brief] = [await start('routines main'), await start('routines brief')];
    expect((await run(`jobs approve ${id}`)).stdout).toContain('ahead of its next approval');
    launch(['jobs', 'worker', '--concurrency', '1']);
    expect(await summary(brief)).toMatchObject({ exitCode: 124, error: { code: 'timeout' } });
    expect((await show(id)).steps).toContainEqual({
      name: 'both/second',
      status: 'waiting',
      message: 'second?',
    });
    expect(trace()).toEqual(['beside']);
    await run(`jobs reject ${id}`);
    expect((await summary(id)).error.code).toBe('rejected');
    await run(`jobs retry ${id}`);
    await reaches(id, 'waiting');
    expect((await run(`jobs approve ${id}`)).stdout).toBe('Approved: second?\n');
    expect((await summary(id)).status).toBe('success');
    expect(trace()).toEqual(['beside', 'last', 'last']);
  });

  test('secrets of the environment and the vault are not stored, and stay masked on a replay', async () => {
    const { routine, start, worker, trace, run, summary, store, write } = await site(newStore);
    const values = {
      ENV: 'env-1a2b3c4d',
      SAVED: 'saved-5e6f7a8b',
      GOT: 'got-9c0d1e2f',
      PRESET: 'preset-3a4b5c6d',
    };
    for (const name of ['SAVED', 'GOT']) await run(`secrets set ${name}`, { stdin: values[name] });
    write(
      'get.sh',
      `"${process.execPath}" "${join(import.meta.dirname, 'fixtures/app.js')}" secrets get GOT`,
    );
    const steps = [
      noted(
        'read',
        { capture: 'line' },
        'echo {{vars.env}} {{secrets.SAVED}} $(sh get.sh | tee got) {{vars.preset}}',
      ),
      { id: 'derive', type: 'set', vars: { env: 'derived-{{index}}' }, forEach: [0] },
      noted('show', {}, 'echo {{vars.env}}'),
      { id: 'pause', type: 'sleep', duration: '1100ms' },
      sh('use', 'echo {{steps.read.stdout}} | tee -a trace; cat got >&2'),
    ];
    routine('main', steps, {
      vars: { env: { secret: true }, preset: { secret: true, default: values.PRESET } },
    });
    for (const line of ['main --env x', 'run main --var env=x']) {
      expect((await run(`jobs start routines ${line}`)).stderr).toContain('a job stores none');
    }
    const id = await start('routines run main');
    worker({ env: { ENV: values.ENV } });
    expect((await summary(id)).status).toBe('success');
    expect(trace()).toEqual(['read', 'show', Object.values(values).join(' ')]);
    expect((await run(`jobs logs ${id}`)).stdout).toBe('••••••\n');
    const contents = await contentsOf(store);
    const secrets = [...Object.values(values), 'derived-0'];
    expect(secrets.filter((value) => contents.includes(value))).toEqual([]);
  });

  test('no part of a secret is stored: not its start in a message, nor a text in its JSON', async () => {
    const { routine, start, worker, trace, summary, store } = await site(newStore);
    routine('main', [
      { id: 'cut', type: 'exec', cmd: '{{secrets.LONG}}', continueOnError: true },
      noted('read', { capture: 'json', env: { A: '{{secrets.ACCOUNT}}' } }, 'echo "$A"'),
      { id: 'parse', type: 'set', vars: { account: '{{secrets.ACCOUNT | json}}' } },
      noted('port', {}, 'echo {{vars.account.port}}'),
      { id: 'pause', type: 'sleep', duration: '1100ms' },
      sh('use', 'echo {{steps.read.json.keys.0}} | tee -a trace'),
    ]);
    worker({
      env: { LONG: 'made-up-long'.repeat(10), ACCOUNT: '{"keys":["made-up-inner"],"port":5432}' },
    });
    const { status, steps } = await summary(await start('routines main'));
    expect([status, steps[1].json.keys]).toEqual(['success', ['••••••']]);
    expect(trace()).toEqual(['read', 'port', 'made-up-inner']);
    expect((await contentsOf(store)).match(/made-up-\w+/g)).toBeNull();
  });

  test('a routine of 5,000 steps works, and replays', async () => {
    const { routine, start, worker, summary } = await site(newStore);
    const steps = Array.from({ length: 5000 }, (_, n) => ({
      id: `s${n}`,
      type: 'set',
      vars: { n },
    }));
    routine('main', [...steps, { id: 'pause', type: 'sleep', duration: 1100 }], {
      result: '{{vars.n}}',
    });
    const id = await start('routines main');
    worker();
    expect(await summary(id)).toMatchObject({ result: 4999, steps: { length: 5001 } });
  });
});
