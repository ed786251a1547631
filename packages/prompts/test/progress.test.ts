import { runCommand } from '@polyverb/testkit';
import { ActionError, createProgram, field, withProgress } from 'polyverb';
import { cancelled } from 'polyverb/core';
import { expect, test } from 'vitest';

const programOf = (options, action = () => 3) =>
  createProgram('app')
    .extend(withProgress(options))
    .arguments({ port: field.integer().optional() })
    .action(action);

const fail = (error) => () => Promise.reject(error);

async function story(program, line = '', options = {}) {
  const { activity } = await runCommand(program, line, options);
  return activity.map(({ type, message }) => `${type} ${message}`);
}

/** What a run writes to a stderr that is no terminal. */
async function written(program, line = '', options = {}) {
  let text = '';
  const runtime = { env: {}, error: (chunk) => (text += chunk) };
  await program.eval(line, { runtime, ...options });
  return text;
}

test('the indicator runs around the action, which can update it', async () => {
  const program = programOf('Working', (_, ctx) => ctx.progress.update('Halfway'));
  expect(await story(program)).toEqual(['start Working', 'update Halfway', 'succeed Halfway']);
});

test('each phase has its message', async () => {
  const message = {
    validation: 'Checking',
    progress: 'Sending',
    success: (count) => `Sent ${count}`,
    error: (error) => `No: ${error.code}`,
  };
  const begun = ['start Checking', 'update Sending'];
  expect(await story(programOf({ message }))).toEqual([...begun, 'succeed Sent 3']);
  const offline = fail(new ActionError('offline', { code: 'offline' }));
  expect(await story(programOf({ message }, offline))).toEqual([...begun, 'fail No: offline']);
  expect(await story(programOf({ message }), '--port x')).toEqual([
    begun[0],
    'fail No: validation',
  ]);
});

test.each([
  ['a null message', { message: { success: null } }, undefined, 'stop'],
  ['a function that gives null', { message: { error: () => null } }, fail(new Error()), 'stop'],
  ['a cancellation', {}, fail(cancelled()), 'stop'],
  ['an exit code', {}, (_, ctx) => ctx.setExitCode(1), 'fail'],
])('after %s', async (_, options, action, end) => {
  expect(await story(programOf(options, action))).toEqual([
    'start Running app',
    `${end} Running app`,
  ]);
});

test('it lasts as long as a stream does', async () => {
  const program = programOf('Listing', async function* (_, ctx) {
    yield 1;
    ctx.progress.update('Last');
  });
  expect(await story(program)).toEqual(['start Listing', 'update Last', 'succeed Last']);
});

test("the context's messages fill in for those that the command leaves out", async () => {
  const context = { progressConfig: { progress: 'Busy', success: 'Done' } };
  expect(await story(programOf({}), '', { context })).toEqual(['start Busy', 'succeed Done']);
  expect(await story(programOf('Own'), '', { context })).toEqual(['start Own', 'succeed Done']);
});

test('the nearest one wins, and help and usage mistakes show none', async () => {
  const program = programOf('Outer').command('in', (c) =>
    c.extend(withProgress('Inner')).action(() => {}),
  );
  expect(await story(program, 'in')).toEqual(['start Inner', 'succeed Inner']);
  expect(await story(program, '--help')).toEqual([]);
  expect(await story(program, '--port x')).toEqual([]);
});

test('a remote caller gets the result and the updates of the action alone', async () => {
  const events = [];
  const program = programOf('Private', (_, ctx) => ctx.progress.update('Public') ?? 3);
  const runtime = { progress: ({ message }) => events.push(message) };
  expect((await program.invoke('', {}, { surface: 'mcp', runtime })).result).toBe(3);
  expect(events).toEqual(['Public', 'Public']);
  expect(await written(program, '', { surface: 'http' })).toBe('');
});

test('without a terminal only the last line is written, and not where a program reads', async () => {
  const success = () => ({ message: 'Up\x1b[2J', indicator: '🚀' });
  const program = programOf({ message: { progress: 'Launching', success } });
  expect(await written(program)).toBe('🚀 Up\\u001b[2J\n');
  expect(await written(programOf('Launching', fail(new Error())))).toBe('✗ Launching\n');
  expect(await written(program, '--json')).toBe('');
  expect(await written(program.runtime({ logLevel: 'error' }))).toBe('');
});
