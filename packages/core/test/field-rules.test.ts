import { runCommand } from '@polyverb/testkit';
import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';

const text = () => field.string().optional();
const program = createProgram('app')
  .arguments(
    {
      ci: field.boolean().meta({ implies: { level: 'warn', quiet: true }, env: 'CI' }),
      quiet: field.boolean().meta({ implies: { mode: 'silent' } }),
      level: field.string().default('info').meta({ env: 'LEVEL' }),
      mode: text(),
      out: text().meta({ filePath: true }),
      host: z
        .union([z.boolean(), z.string()])
        .optional()
        .meta({ optionalValue: true, env: 'HOST' }),
      dirs: field.array(field.string()).optional().meta({ splitOn: ':', env: 'DIRS' }),
    },
    { interactive: ['level'] },
  )
  .action((args, { sourceOf }) => ({
    ...args,
    from: sourceOf('level'),
    none: sourceOf('toString'),
  }));

test.each([
  ['', {}, { level: 'info', from: { source: 'default' }, none: undefined }],
  ['--ci', {}, { level: 'warn', quiet: true, from: { source: 'implied', name: 'ci' } }],
  ['', { CI: '1' }, { level: 'warn' }],
  ['--no-ci', {}, { level: 'info', quiet: false }],
  ['--ci --level all', {}, { level: 'all', from: { source: 'argv' } }],
  ['--ci', { LEVEL: 'all' }, { level: 'all', from: { source: 'env', name: 'LEVEL' } }],
  ['--out=~/a', { HOME: '/home/ada' }, { out: '/home/ada/a' }],
  ['--out=~bob/a', { HOME: '/home/ada' }, { out: '~bob/a' }],
  ['', { HOST: 'true', DIRS: 'a,b:c' }, { host: true, dirs: ['a,b', 'c'] }],
  ['', { HOST: '0' }, { host: '0' }],
])('"%s" with %j', async (line, env, result) => {
  expect((await runCommand(program, line, { env })).result).toMatchObject(result);
});

test('an implied value is not asked for, and implies nothing further', async () => {
  const { result } = await runCommand(program, '--ci', { answers: {} });
  expect([result.level, result.mode]).toEqual(['warn', undefined]);
});

test("a remote caller's ~ is not the server's home", async () => {
  const options = { surface: 'http', runtime: { env: { HOME: '/home/ada' } } };
  expect((await program.invoke('', { out: '~/a' }, options)).result.out).toBe('~/a');
});

test('atLeastOne wants a value that is not false, on every surface', async () => {
  const pick = createProgram('app')
    .arguments({ id: text(), all: field.boolean() }, { atLeastOne: [['id', 'all']] })
    .action(() => 'ran');
  expect((await pick.eval('--no-all')).error.message).toBe(
    'at least one of --id, --all is required',
  );
  expect((await pick.invoke('', {})).error.message).toBe('at least one of id, all is required');
  expect((await pick.eval('--id 1 --all')).result).toBe('ran');
  expect((await pick.manifest()).atLeastOne).toEqual([['id', 'all']]);
});

test('the manifest has each setting, and keeps `variadic` for positionals', async () => {
  const list = () => field.array(field.string());
  const settings = { splitOn: ',', bracketList: false, filePath: true };
  const { fields } = await createProgram('app')
    .arguments(
      {
        tag: list().meta({ variadic: true, ...settings, implies: { all: true, key: 'hunter2' } }),
        all: field.boolean().meta({ optionalValue: true }),
        rest: list(),
        key: text().meta({ secret: true }),
      },
      { afterDashes: 'rest' },
    )
    .action(() => {})
    .manifest();
  const expected = [
    { variadicOption: true, ...settings },
    { optionalValue: true },
    { afterDashes: true },
    {},
  ];
  expect(fields).toMatchObject(expected);
  expect([fields[0].variadic, fields[0].implies]).toEqual([undefined, { all: true }]);
});

test('check finds a setting on the wrong kind of field, and a wrong name', async () => {
  const mistakes = await createProgram('app')
    .arguments(
      { one: text().meta({ variadic: true, optionalValue: true, implies: { two: 1 } }) },
      { atLeastOne: [['three']], afterDashes: 'one' },
    )
    .action(() => {})
    .check();
  expect(mistakes.map(({ message }) => message.split(',')[0])).toEqual([
    'atLeastOne names "three"',
    'implies names "two"',
    '"one" has variadic',
    '"one" has afterDashes',
    '"one" has optionalValue',
  ]);
});
