import { createProgram, field } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, test, vi } from 'vitest';
import { mounted } from '../../mcp/test/support.ts';

const listing = (tasks, options) =>
  createProgram('app')
    .arguments({ key: field.string().optional().meta({ secret: true }) })
    .action((_, ctx) => ctx.out.tasks(tasks, options));
const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', reject));
const steps = [
  {
    title: 'Fetch',
    run: ({ log }) => log('%d files\r\n\x1b[31mhunter2hunter2\x1b[0m\x07', 3) ?? 1,
  },
  { title: 'Build', run: async () => 2 },
];

test('without a terminal it writes plain lines to stderr, masked', async () => {
  const { result, stderr } = await runCommand(listing(steps), '--key hunter2hunter2');
  expect(result).toEqual([1, 2]);
  expect(stderr).toMatch(
    /^> Fetch\n {2}Fetch: 3 files\n {2}Fetch: \S+\\u0007\n✓ Fetch\n> Build\n✓ Build\n$/,
  );
  expect(stderr).not.toContain('hunter2');
  expect((await runCommand(listing(steps), '--json')).stderr).toBe('');
});

test.each([
  [undefined, 1],
  [2, 2],
  [Infinity, 5],
])('a concurrency of %s runs %i at once', async (concurrency, expected) => {
  let [running, most] = [0, 0];
  const tasks = [4, 3, 2, 1, 0].map((turns) => ({
    title: 'Step',
    async run() {
      most = Math.max(most, ++running);
      for (let turn = 0; turn <= turns; turn++) await new Promise(setImmediate);
      running--;
      return turns;
    },
  }));
  const { result } = await runCommand(listing(tasks, { concurrency }), '');
  expect([result, most]).toEqual([[4, 3, 2, 1, 0], expected]);
});

test('a failure stops the others, and is the error of the command', async () => {
  const later = vi.fn();
  const tasks = [
    { title: 'Slow', run: untilAborted },
    { title: 'Bad', run: () => Promise.reject(new Error('boom')) },
    { title: 'Later', run: later },
  ];
  const { stderr, exitCode } = await runCommand(listing(tasks, { concurrency: 2 }), '');
  expect([exitCode, later.mock.calls]).toEqual([1, []]);
  expect(stderr).toBe('> Slow\n> Bad\n✗ Bad\n- Slow (stopped)\n- Later (skipped)\nerror: boom\n');
});

test('an MCP client gets progress notifications', async () => {
  const seen = [];
  const client = await mounted(listing(steps));
  await client.call('app', {}, { onprogress: (one) => seen.push(one) });
  expect(seen.map(({ message }) => message)).toEqual(
    expect.arrayContaining(['Fetch', 'Fetch: 3 files', 'Build: done']),
  );
  expect(seen.at(-1)).toMatchObject({ progress: 2, total: 2 });
  expect(client.log).toEqual([]);
});

test.each([[steps, { concurrency: 0 }], [[{ title: 'No run' }]]])(
  'a wrong list is the mistake of the author (%#)',
  async (tasks, options) => {
    expect((await runCommand(listing(tasks, options), '')).error.code).toBe('definition');
  },
);
