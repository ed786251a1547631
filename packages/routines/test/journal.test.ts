import { expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { runFromCode } from '../src/engine/from-code.ts';
import { Halt } from '../src/engine/journal.ts';
import { routine, set, sh } from './support.ts';

const note = (id, rest) => sh(id, `echo ${id} >&2; echo ${id}`, rest);
const inner = routine([note('deep')], { result: '{{steps.deep.stdout}}' });
const definition = routine(
  [
    set('a/b', { list: [1, 2] }),
    note('each', { forEach: '{{vars.list}}', concurrency: 2 }),
    {
      id: 'both',
      type: 'parallel',
      timeout: '1h',
      steps: [note('left'), { id: 'right', type: 'routine', routine: 'inner' }],
    },
  ],
  {
    finally: [note('end')],
    result: ['{{vars.list}}', '{{steps.left.stdout}}', '{{steps.both.json}}'],
  },
);

test('a journal sees every unit by name, can halt a run, and can replay it', async () => {
  using folder = scratch({ '.polyverb/routines/inner.routine.json': JSON.stringify(inner) });
  const done = [];
  const options = {
    cwd: folder.path,
    env: { PATH: process.env.PATH },
    stderr: (text) => done.push(text.trim()),
  };
  const memory = new Map();
  const names = [];
  const journal =
    (haltAt) =>
    async ({ name, group }, work) => {
      if (name === haltAt) throw new Halt();
      if (!haltAt) names.push(name);
      if (group) return work();
      if (!memory.has(name)) memory.set(name, JSON.stringify(await work()));
      return JSON.parse(memory.get(name));
    };
  await expect(runFromCode(definition, options, journal('both/right/deep'))).rejects.toThrow(Halt);
  expect(done.splice(0)).toEqual(['each', 'each', 'left']);

  const { result } = await runFromCode(definition, options, journal());
  expect(done).toEqual(['deep', 'end']);
  expect(result).toEqual([[1, 2], 'left\n', { left: 'left\n', right: 'deep\n' }]);
  expect(names).toEqual([
    'a%2fb',
    'each',
    'each[0]',
    'each[1]',
    'both',
    'both/left',
    'both/right',
    'both/right/deep',
    'end',
  ]);
});

test('the units inside a second attempt have names of their own', async () => {
  const names = [];
  const step = { id: 'all', type: 'parallel', retry: { attempts: 2 }, steps: [sh('a', 'exit 1')] };
  await runFromCode(routine([step]), {}, (unit, work) => names.push(unit.name) && work());
  expect(names).toEqual(['all', 'all/a', 'all#2/a']);
});
