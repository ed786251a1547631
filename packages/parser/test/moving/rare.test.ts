import { createProgram } from 'polyverb';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { cac } from './cac.ts';
import { commander } from './commander.ts';
import { port } from './port.ts';
import { yargs } from './yargs.ts';

const option = (name, kind) => ({ name, short: name[0], kind, rule: 'none' });
const definition = (list) => ({
  globals: [option('quiet', 'switch')],
  commands: [
    {
      name: 'build',
      options: [
        option('name', 'text'),
        option('tag', list),
        option('verbose', list === 'variadic' ? 'count' : 'switch'),
      ],
      positionals: ['...rest'],
    },
  ],
});

// A run of the generator meets these too seldom to keep them from coming back.
test.each([
  ['build --tag a -q b', commander, 'could be a value of --tag'],
  ['build -v true', yargs, 'takes no value'],
  ['build --tag=a b', yargs, 'could be another item'],
  ['build --name= a', cac, 'nothing follows'],
])('%s has two meanings, and is refused', async (line, oracle, message) => {
  const declared = definition(oracle === cac ? 'repeated' : 'variadic');
  const argv = line.split(' ');
  expect((await port(declared, oracle).parse(argv)).error.message).toContain(message);
  const { args } = await port(declared, { ...oracle, name: undefined }).parse(argv);
  expect(args.rest).toEqual(argv.slice(-1));
  expect(oracle.read(declared, argv).args.rest).toEqual([]);
});

test.each([
  ['help', commander, false],
  ['-q help build', commander, false],
  ['build help', commander, true],
  ['help', yargs, false],
  ['build a help -q', yargs, false],
  ['build help a', yargs, true],
  ['build --name help', yargs, true],
  ['build -- help', yargs, true],
])('%s runs an action only if it did before', async (line, oracle, runs) => {
  using _quiet = vi.spyOn(console, 'log').mockReturnValue();
  const declared = { ...definition('variadic'), defaultCommand: 'build' };
  const argv = line.split(' ');
  const before = await Promise.resolve()
    .then(() => oracle.read(declared, argv))
    .catch((error) => void expect(error.code).toBe('commander.help'));
  expect(before?.name === 'build').toBe(runs);
  const { error } = await port(declared, oracle).parse(argv);
  expect(error?.message).toBe(runs ? undefined : '"help" could ask for help, or be an argument');
});

test.each([
  ['yargs', ['--db', '{"ssl":true}'], 'could be text, or an object'],
  ['cac', ['--db.no-ssl'], 'a key of its own'],
  ['cac', ['--db.ssl', 'false'], 'could be its value'],
])('what %s reads otherwise in an object is refused: %j', async (movedFrom, argv, message) => {
  const db = z.object({ ssl: z.boolean().meta({ optionalValue: true }) });
  const program = createProgram('app')
    .configure({ movedFrom })
    .arguments({ db })
    .action(() => {});
  expect((await program.parse(argv)).error.message).toContain(message);
  expect((await program.parse(['--no-db.ssl'])).args).toEqual({ db: { ssl: false } });
});
