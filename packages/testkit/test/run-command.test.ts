import { createProgram } from '@polyverb/core';
import { withNode } from '@polyverb/node';
import { withOutput } from '@polyverb/output';
import { withParser } from '@polyverb/parser';
import { withSchemas } from '@polyverb/schema';
import { CANCEL, runCommand } from '@polyverb/testkit';
import { expect, test } from 'vitest';

const base = createProgram('app')
  .extend(withSchemas())
  .extend(withParser())
  .extend(withNode())
  .extend(withOutput());

test('nothing of the process shows through', async () => {
  const { result } = await runCommand(
    base.action((_, { runtime }) => ({ ...runtime })),
    [],
  );
  expect([result.env, result.cwd, result.stdin, result.interactive]).toEqual([
    {},
    undefined,
    undefined,
    false,
  ]);
});

test('runs at once keep their output apart', async () => {
  const program = base.action(async function* (_, { context }) {
    console.log('%s!', context.name);
    await new Promise((resolve) => setTimeout(resolve));
    console.error(context.name);
    yield context.name;
  });
  const names = ['a', 'b'];
  const runs = await Promise.all(
    names.map((name) => runCommand(program, '', { context: { name } })),
  );
  expect(runs).toMatchObject(
    names.map((n) => ({ stdout: `${n}!\n${n}\n`, stderr: `${n}\n`, result: [n] })),
  );
});

test('lines are piped in, and indicators recorded', async () => {
  const program = base.action((_, { out, runtime }) => {
    out.spinner('Reading').succeed();
    return runtime.stdin;
  });
  expect(await runCommand(program, '', { stdin: ['a', 'b'] })).toMatchObject({
    stdout: 'a\nb\n',
    activity: [{ type: 'start' }, { type: 'succeed' }],
  });
});

test('a signal ends an endless stream', async () => {
  const program = base.action(async function* () {
    while (true) yield 1;
  });
  expect((await runCommand(program, '', { signal: AbortSignal.timeout(1) })).exitCode).toBe(130);
});

test.each([
  ['text', { x: ['bad', 'good'] }, { result: 'good' }],
  ['text', ['bad', 'good'], { result: 'good' }],
  ['multiselect', { x: ['a', 'b'] }, { result: ['a', 'b'] }],
  ['text', { x: CANCEL }, { exitCode: 130, stderr: '' }],
  [
    'text',
    { x: 'bad' },
    { error: { code: 'unanswered' }, stderr: expect.stringContaining('refused: no') },
  ],
])('a %s prompt answered with %o', async (kind, answers, expected) => {
  const validate = (answer) => (answer === 'bad' ? 'no' : undefined);
  const program = base.action((_, { runtime }) =>
    runtime.prompt({ name: 'x', kind, message: 'X?', validate }),
  );
  expect(await runCommand(program, '', { answers })).toMatchObject(expected);
});

test('has a working directory only when it is given one', async () => {
  const program = base.action((_args, ctx) => ctx.runtime.cwd);
  expect((await runCommand(program, [])).result).toBeUndefined();
  expect((await runCommand(program, [], { cwd: '/project' })).result).toBe('/project');
});
