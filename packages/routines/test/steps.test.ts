import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { pauseAfter } from '../src/engine/attempts.ts';
import { alive, FAMILY, family, runSteps, set, sh, statuses, waitFor } from './support.ts';

const parallel = (steps, rest) => ({ id: 'all', type: 'parallel', steps, ...rest });

test('a failing step stops the run, and its exit code is the run’s', async () => {
  const run = await runSteps(
    [
      sh('soft', 'echo no >&2; exit 3', { continueOnError: true }),
      sh('hard', 'echo {{steps.soft.exitCode}} {{steps.soft.stderr}} exit 7'),
      sh('never', ''),
    ],
    { result: 'x' },
  );
  expect(run).toMatchObject({ status: 'failed', exitCode: 7, result: null, stderr: 'no\n' });
  expect(statuses(run)).toEqual(['soft failed', 'hard failed']);
  expect(run.by.hard.stdout).toBe('3 no\n');
});

test("a failed step's summary has the end of its stderr, masked before it is cut", async () => {
  const env = { PATH: process.env.PATH, POLYVERB_TOKEN: 'a-long-token' };
  const script = 'printf "early $POLYVERB_TOKEN%3994s" why >&2; exit 1';
  const { by } = await runSteps([sh('a', 'echo fine >&2'), sh('b', script)], {}, { env });
  expect([by.a.stderr, by.b.stderr]).toEqual([undefined, `••••••${'why'.padStart(3994)}`]);
});

test('a step gets its env, cwd and stdin', async () => {
  using folder = scratch({ 'sub/file': 'in sub ' });
  const step = sh('a', 'cat file -; printf %s "$N"', {
    cwd: 'sub',
    env: { N: 7 },
    stdin: '{{vars.x}}',
  });
  const { by } = await runSteps([step], {}, { cwd: folder.path, vars: { x: { é: 1 } } });
  expect(by.a.stdout).toBe('in sub {"é":1}7');
});

test.each([
  [{ cmd: 'no-such-program' }, 127, 'there is no such program'],
  [{ cmd: 'echo hi' }, 127, 'No shell reads it'],
  [{ cmd: 'true', cwd: 'nowhere' }, 126, 'there is no folder'],
  [{ cmd: 'echo', args: ['a\0b'] }, 126, 'NUL'],
  [{ cmd: 'sh', args: ['-c', 'kill -9 $$'] }, 137, 'exited with code 137'],
  [{ cmd: 'echo', args: ['{'], capture: 'json' }, 1, 'its output is not JSON'],
  [{ cmd: 'true', capture: 'json' }, 1, 'its output is empty'],
  [{ cmd: 'false', capture: 'json' }, 1, 'exited with code 1'],
  [
    { cmd: 'cat', stdin: '['.repeat(2000) + ']'.repeat(2000), capture: 'json' },
    1,
    'over 1000 levels',
  ],
  [{ cmd: 'yes' }, 1, 'raise maxOutputBytes'],
  [{ cmd: 'true', forEach: '{{steps}}' }, 1, 'must give a list (got an object)'],
])('failure %# has its exit code and its cause', async (step, exitCode, cause) => {
  const run = await runSteps([{ id: 'a', type: 'exec', ...step }], {}, { maxOutputBytes: 10_000 });
  expect(run.exitCode).toBe(exitCode);
  expect(JSON.stringify(run.error)).toContain(JSON.stringify(cause).slice(1, -1));
});

test('captured JSON keeps long ids, and characters that span chunks', async () => {
  const text = '€'.repeat(100_000);
  const stdin = `\uFEFF{"id":12345678901234567891,"text":"${text}","n":0.12345678901234567}`;
  const { by } = await runSteps([{ id: 'a', type: 'exec', cmd: 'cat', stdin, capture: 'json' }]);
  expect(by.a.json).toEqual({ id: '12345678901234567891', text, n: Number('0.12345678901234567') });
  expect(by.a).not.toHaveProperty('stdout');
});

test('output that is not UTF-8 is not garbled silently', async () => {
  expect((await runSteps([sh('a', "printf 'f\\374r'")])).stderr).toContain('not UTF-8');
});

test('capture: inherit shows the output on stderr', async () => {
  const { by, stderr } = await runSteps([sh('a', 'echo shown', { capture: 'inherit' })]);
  expect([by.a.stdout, stderr]).toEqual(['', 'shown\n']);
});

test.each([
  [3, 'success', 'xxx'],
  [2, 'failed', 'xx'],
])('with %i attempts, a step that needs three is a %s', async (attempts, status, tries) => {
  using folder = scratch();
  const step = sh('a', 'printf x >> n; cat n; [ $(cat n) = xxx ]', {
    retry: { attempts, delay: '5ms' },
  });
  expect((await runSteps([step], {}, { cwd: folder.path })).by.a).toMatchObject({
    status,
    stdout: tries,
  });
});

test('a pause grows by its backoff up to maxDelay, and chance cuts it by up to half', () => {
  const retry = { attempts: 9, delay: 100, backoff: 3, maxDelay: '1s' };
  for (const [done, whole] of [
    [1, 100],
    [2, 300],
    [3, 900],
    [4, 1000],
    [5000, 1000],
  ]) {
    const pauses = Array.from({ length: 50 }, () => pauseAfter(done, retry));
    expect(pauses.filter((pause) => !(pause >= whole / 2 && pause <= whole))).toEqual([]);
    expect(new Set(pauses).size).toBeGreaterThan(1);
  }
  expect(pauseAfter(3, { attempts: 9, delay: 100 })).toBe(100);
});

describe('a step whose child holds its output open', () => {
  const start = (rest) => sh('start', `(${waitFor('go')}; touch gone) & echo started`, rest);

  test('says so, and waits', async () => {
    using folder = scratch();
    const notes = [];
    const stderr = (text) => notes.push(text) && writeFileSync(`${folder.path}/go`, '');
    await runSteps([start()], {}, { cwd: folder.path, stderr });
    expect(notes).toEqual([
      expect.stringMatching(/^note: step "start" has exited.*"waitFor": "exit"/s),
    ]);
    expect(existsSync(`${folder.path}/gone`)).toBe(true);
  });

  test('ends with waitFor: exit, and leaves the child running', async () => {
    using folder = scratch();
    const steps = [start({ waitFor: 'exit' }), sh('next', `touch go; ${waitFor('gone')}`)];
    const { by, stderr } = await runSteps(steps, {}, { cwd: folder.path });
    expect([by.start.stdout, by.next.status, stderr]).toEqual(['started\n', 'success', '']);
  });
});

describe('forEach with concurrency', () => {
  test('runs so many items together, and keeps their order', async () => {
    using folder = scratch({ 'busy/.keep': '' });
    const script = `touch busy/{{item}}; [ {{item}} != a ] || ${waitFor('d')}
      ls busy | wc -l >&2; rm busy/{{item}}; touch {{item}}; echo {{item}}`;
    const step = sh('all', script, { forEach: [...'abcd'], concurrency: 2, capture: 'line' });
    const { by, stderr } = await runSteps([step], {}, { cwd: folder.path });
    expect(by.all.json).toEqual([...'abcd']);
    expect(stderr).toMatch(/^( *[12]\n){4}$/);
  });

  test('ends the others when one fails, and blames that one', async () => {
    const step = sh('all', '{{item}}', {
      forEach: ['sleep 300', 'exit 4', 'echo late >&2'],
      concurrency: 2,
    });
    const { exitCode, error, stderr } = await runSteps([step]);
    expect([exitCode, error.message, stderr]).toEqual([
      4,
      expect.stringContaining('item 1 failed'),
      '',
    ]);
  });

  test('leaves the items of a parallel in turn', async () => {
    const steps = [sh('a', 'echo in >&2; sleep 0.05; echo out >&2')];
    const { stderr } = await runSteps([parallel(steps, { forEach: [1, 2], concurrency: 2 })]);
    expect(stderr).toBe('in\nout\nin\nout\n');
  });
});

describe('forEach', () => {
  const loop = (rest) =>
    sh('a', 'echo {{item}}{{index}}; [ {{item}} != 2 ]', {
      forEach: [1, 2, 3],
      capture: 'json',
      ...rest,
    });
  test.each([
    [{}, 'failed', [10, 21]],
    [{ continueOnError: true }, 'failed', [10, 21, 32]],
    [{ if: '{{item}} != 2' }, 'success', [10, 32]],
    [{ forEach: [] }, 'success', []],
  ])('with %j', async (rest, status, json) => {
    expect((await runSteps([loop(rest)])).by.a).toMatchObject({ status, json });
  });
});

describe('parallel', () => {
  const meet = (id, other) =>
    sh(id, `touch ${id}; until [ -e ${other} ]; do sleep 0.01; done; printf ${id}`);

  test('runs its steps together, and later steps read them', async () => {
    using folder = scratch();
    const result = ['{{steps.all.json}}', '{{steps.b.stdout}}'];
    const run = await runSteps(
      [parallel([meet('a', 'b'), meet('b', 'a')])],
      { result },
      { cwd: folder.path },
    );
    expect(run.result).toEqual([{ a: 'a', b: 'b' }, 'b']);
  });

  test('runs no more at once than its concurrency', async () => {
    using folder = scratch();
    mkdirSync(`${folder.path}/busy`);
    const steps = [...'abcdef'].map((id) =>
      sh(id, `touch busy/${id}; sleep 0.05; ls busy | wc -l; rm busy/${id}`, { capture: 'json' }),
    );
    const { by } = await runSteps([parallel(steps, { concurrency: 2 })], {}, { cwd: folder.path });
    expect(Object.values(by.all.json).map((count) => count === 1 || count === 2)).toEqual(
      Array(6).fill(true),
    );
  });

  test('ends the others when one fails', async () => {
    const steps = [
      sh('slow', 'sleep 300'),
      sh('soft', 'exit 9', { continueOnError: true }),
      sh('bad', 'exit 4'),
      sh('late', ''),
    ];
    const run = await runSteps([parallel(steps, { concurrency: 2 })]);
    expect(run.exitCode).toBe(4);
    expect(statuses(run)).toEqual([
      'all failed',
      'slow cancelled',
      'soft failed',
      'bad failed',
      'late skipped',
    ]);
  });

  test('has one timeout for all its steps', async () => {
    const run = await runSteps([
      parallel([sh('a', 'sleep 300', { continueOnError: true })], { timeout: 50 }),
    ]);
    expect([run.exitCode, ...statuses(run)]).toEqual([124, 'all failed', 'a cancelled']);
  });
});

test('an abort ends the whole tree, also one that ignores SIGTERM, and nothing follows', async () => {
  using folder = scratch();
  const controller = new AbortController();
  const steps = [
    sh('a', `trap '' TERM; ${FAMILY}`, { continueOnError: true, retry: { attempts: 5 } }),
    sh('b', 'touch b'),
  ];
  const running = runSteps(steps, {}, { cwd: folder.path, signal: controller.signal });
  const ids = await family(folder.path);
  expect(alive(ids)).toHaveLength(4);
  controller.abort();
  const run = await running;
  expect([run.status, run.exitCode, ...statuses(run)]).toEqual(['failed', 130, 'a cancelled']);
  await expect.poll(() => alive(ids)).toEqual([]);
  expect(existsSync(`${folder.path}/b`)).toBe(false);
});

test('a long routine runs, and leaves no listener behind', async () => {
  const listeners = process.listenerCount('SIGINT');
  const steps = Array.from({ length: 5000 }, (_, n) =>
    set(`s${n}`, { [`v${n + 1}`]: `{{vars.v${n}}}` }),
  );
  const run = await runSteps(
    [...steps, sh('end', '')],
    { result: '{{vars.v5000}}' },
    { vars: { v0: 1 } },
  );
  expect([run.result, process.listenerCount('SIGINT')]).toEqual([1, listeners]);
});
