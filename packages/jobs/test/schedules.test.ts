import { createProgram } from 'polyverb';
import { expect, onTestFinished, test } from 'vitest';
import { sh, waitFor } from '../../routines/test/support.ts';
import { jobs, withJobs } from '../src/index.ts';
import { lastDue, timingOf } from '../src/schedules/timing.ts';
import { momentOf } from '../src/time.ts';
import { onBothStores, project, sqlOn, until } from './support.ts';

/** The times that a worker fires if it looks every few minutes. */
function fired(cron, from, hours) {
  const timing = timingOf({ cron, timezone: 'Europe/Berlin' });
  const since = new Date(from);
  const times = [];
  for (let minutes = 0; minutes < hours * 60; minutes += 13) {
    const time = lastDue(timing, since, times.at(-1) ?? since, new Date(+since + minutes * 60_000));
    if (time) times.push(time);
  }
  return times.map((time) => time.toJSON().slice(5, 16));
}

test('a time that the clocks pass twice, or skip, fires once', () => {
  expect(fired('30 2 * * *', '2026-10-24T12:00Z', 48)).toEqual(['10-25T00:30', '10-26T01:30']);
  expect(fired('30 2 * * *', '2026-03-28T12:00Z', 48)).toEqual(['03-29T01:00', '03-30T00:30']);
  expect(fired('0 * * * *', '2026-10-24T23:30Z', 3)).toEqual([
    '10-25T00:00',
    '10-25T01:00',
    '10-25T02:00',
  ]);
});

test('a list or a range of hours names times of day too', () => {
  expect(fired('30 2,14 * * *', '2026-10-24T20:00Z', 20)).toEqual(['10-25T00:30', '10-25T13:30']);
  expect(fired('30 2,14 * * *', '2026-03-28T20:00Z', 20)).toEqual(['03-29T01:00', '03-29T12:30']);
  expect(fired('0 2-3 * * *', '2026-10-24T20:00Z', 20)).toEqual(['10-25T00:00', '10-25T02:00']);
});

test('of millions of missed times, the last is due', () => {
  const [since, now] = [new Date('2020-01-01T00:00:07Z'), new Date('2026-01-01T10:00:30.500Z')];
  const due = (schedule) => lastDue(timingOf(schedule), since, since, now).toJSON();
  expect(due({ cron: '* * * * * *' })).toBe('2026-01-01T10:00:30.000Z');
  expect(due({ interval: '1m' })).toBe('2026-01-01T10:00:07.000Z');
});

test.each([
  [{ cron: '0 9 * * *', timezone: 'Mars/Olympus' }, '"timezone" must be a zone'],
  [{ cron: '61 * * * *' }, '"cron" must be a pattern'],
  [{ cron: '0 0 30 2 *' }, 'never comes'],
  [{ cron: '* * * * *', interval: '1m' }, 'either "cron" or "interval"'],
  [{ interval: '10ms' }, 'from 1s up'],
  [{ intervall: '1m' }, 'Did you mean "interval"?'],
])('%o is no schedule', (schedule, reason) => {
  expect(() => timingOf(schedule)).toThrow(reason);
});

test('--at takes a delay, a time of day or a date', () => {
  const now = new Date(2030, 0, 31, 12);
  expect(
    ['90m', '11:00', '2030-03-01', '2030-03-01T08:00+02:00', 'soon'].map((text) =>
      momentOf(text, now),
    ),
  ).toEqual([
    new Date(2030, 0, 31, 13, 30),
    new Date(2030, 1, 1, 11),
    new Date(2030, 2, 1),
    new Date('2030-03-01T06:00Z'),
    undefined,
  ]);
});

onBothStores((newStore) => {
  test('with three workers each time fires once, and is skipped while the last run goes on', async () => {
    const { routine, worker, run, trace } = project(await newStore());
    const schedule = { cron: '* * * * * *', overlap: 'allow', vars: { word: 7 } };
    routine('tick', [sh('a', 'echo {{vars.word}} >> trace')], { schedule });
    routine('slow', [sh('a', waitFor('gate'))], { schedule: { interval: '1s' } });
    routine('foreign', [sh('a', 'echo foreign >> trace')], {
      schedule: { interval: '1s', retries: 2 },
    });
    const workers = [worker(), worker(), worker()];
    await until(
      () => trace().length >= 4 && workers.every(({ stderr }) => stderr.includes('Schedule:')),
    );
    await until(() => workers.some(({ stderr }) => stderr.includes('Skipped app routines slow')));
    const started = JSON.parse((await run('jobs list --limit 1000 --json')).stdout);
    const ticks = started
      .filter(({ command }) => command === 'routines tick')
      .map(({ key }) => key);
    expect(new Set(ticks).size).toBe(ticks.length);
    expect(ticks[0]).toMatch(/:\d\d\.000Z$/);
    expect(started.length - ticks.length).toBe(1);
    expect(new Set(trace())).toEqual(new Set(['7']));
    expect(workers[0].stderr).toContain('Schedule: app routines slow, every 1s\n');
    expect((await run('routines check')).stderr).toMatch(
      /^warning: .*foreign.*"schedule" is ignored: it has "retries".*\n$/,
    );
  });

  test('after downtime, the last missed time runs once', async () => {
    const store = await newStore();
    const program = createProgram('app')
      .extend(withJobs({ store }))
      .command('greet', (c) =>
        c
          .configure({ schedule: { cron: '0 0 1 1 *', timezone: 'UTC' } })
          .action((_args, ctx) => ctx.origin),
      );
    const client = jobs(program);
    onTestFinished(() => client.close());
    const working = async (done) => {
      const controller = new AbortController();
      let said = '';
      const runtime = { error: (text) => (said += text) };
      const ended = program.eval('jobs worker', { signal: controller.signal, runtime });
      await until(() => said.includes(done));
      controller.abort();
      await ended;
    };
    await working('Schedule:');
    expect(await client.list()).toEqual([]);
    await sqlOn(store, `UPDATE @polyverb_schedules SET handled = '2001-01-01T00:00:00.000Z'`);
    await working('succeeded');
    await working('Schedule:');
    const year = new Date().getUTCFullYear();
    const [job, ...others] = await client.list();
    expect([await client.wait(job), others]).toEqual(['job', []]);
    expect(await program.run('jobs schedules')).toMatchObject([
      {
        command: 'greet',
        last: `${year}-01-01T00:00:00.000Z`,
        next: `${year + 1}-01-01T00:00:00.000Z`,
      },
    ]);
  });
});
