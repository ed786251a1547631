import { createProgram, field } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, test } from 'vitest';
import { withProfiles } from '../src/index.ts';

const program = createProgram('app')
  .extend(withProfiles({ staging: { host: 'stage', port: 81 }, broken: { host: 'a', port: 'x' } }))
  .command('deploy', (c) =>
    c
      .arguments({ host: field.string(), port: field.integer().default(80).meta({ env: 'PORT' }) })
      .action(({ host, port }, { context, sources }) => ({
        target: `${host}:${port}`,
        profile: context.profile?.name,
        from: sources.port,
      })),
  );

test('a profile fills what is missing, on every surface', async () => {
  const expected = { target: 'stage:81', profile: 'staging', from: 'profile' };
  expect((await runCommand(program, '--profile staging deploy')).result).toEqual(expected);
  const remote = await program.invoke('deploy', { profile: 'staging' }, { surface: 'mcp' });
  expect(remote.result).toEqual(expected);
});

test('the command line and the environment win', async () => {
  const env = { PORT: '9' };
  const { result } = await runCommand(program, 'deploy --profile staging --host mine', { env });
  expect(result).toMatchObject({ target: 'mine:9', from: 'env' });
});

test('it lists the profiles', async () => {
  expect(await program.run('profiles', { profile: 'staging' })).toEqual([
    { name: 'staging', active: true },
    { name: 'broken', active: false },
  ]);
});

test.each([
  ['deploy', 'or choose a --profile'],
  ['deploy --profile stagign', 'Did you mean "staging"?'],
  ['deploy --profile constructor', 'there is no profile "constructor"'],
  ['deploy --profile broken', 'from the profile broken'],
])('"%s" is a usage mistake that says: %s', async (line, says) => {
  const { exitCode, stderr } = await runCommand(program, line);
  expect(stderr).toContain(says);
  expect(exitCode).toBe(2);
});

test('it adds no mistake to the definition', async () => {
  expect(await program.check()).toEqual([]);
});
