import { createProgram, field } from 'polyverb';
import { CANCEL, runCommand } from 'polyverb/testkit';
import { expect, test, vi } from 'vitest';

function app(confirm = ({ id }) => id > 0 && `Delete ${id}?`, more = {}) {
  const ran = vi.fn();
  const program = createProgram('app')
    .setup(() => ran('setup'))
    .command('rm', (c) =>
      c
        .arguments({ id: field.number(), ...more }, { positional: ['id'] })
        .configure({ confirm })
        .action((args) => {
          ran('action');
          return args;
        }),
    )
    .command('sweep', (c) => c.action((_, ctx) => ctx.program.run('rm', { id: 1 })));
  return { program, ran };
}

test.each(['cli', 'repl'])(
  '%s asks about the validated arguments, with No as default',
  async (surface) => {
    const prompt = vi.fn(() => true);
    const outcome = await app().program.eval('rm 7.0', { surface, runtime: { prompt } });
    expect(outcome.result).toEqual({ id: 7 });
    expect(prompt.mock.calls).toMatchObject([
      [{ kind: 'confirm', message: 'Delete 7?', default: false }],
    ]);
  },
);

test.each([false, undefined, CANCEL])(
  'the answer %s is exit 130, and nothing runs',
  async (answer) => {
    const { program, ran } = app();
    expect((await runCommand(program, 'rm 1', { answers: [answer] })).exitCode).toBe(130);
    expect(ran).not.toHaveBeenCalled();
  },
);

test('without a terminal, the error has the question and names --yes', async () => {
  const { program, ran } = app();
  const { exitCode, stderr, error } = await runCommand(program, 'rm 1');
  expect([exitCode, error.code]).toEqual([2, 'unconfirmed']);
  expect(stderr).toMatch(/Delete 1\?\n.*--yes/);
  expect(ran).not.toHaveBeenCalled();
});

test.each(['rm 1 --yes', 'rm -y 1', 'rm 0', 'sweep'])('%s needs no answer', async (line) => {
  expect((await runCommand(app().program, line)).exitCode).toBe(0);
});

test('only such a command has --yes, and its own options keep their names', async () => {
  expect((await runCommand(app().program, 'sweep --yes')).exitCode).toBe(2);
  const year = app('Sure?', { year: field.number().meta({ flags: 'y' }) }).program;
  expect((await runCommand(year, 'rm 1 -y 2000')).error.code).toBe('unconfirmed');
  expect((await runCommand(year, 'rm 1 -y 2000 --yes')).result).toEqual({ id: 1, year: 2000 });
  const force = app('Sure?', { force: field.boolean().meta({ alias: 'yes' }) }).program;
  expect((await runCommand(force, 'rm 1')).error.code).toBe('unconfirmed');
  expect((await runCommand(force, 'rm 1 --yes')).result).toEqual({ id: 1, force: true });
});

test('code, REST and routines are not asked, and it counts as a mutation', async () => {
  const { program } = app();
  expect(await program.run('rm', { id: 1 })).toEqual({ id: 1 });
  expect((await program.invoke('rm', { id: 1 }, { surface: 'routine' })).ok).toBe(true);
  const url = 'http://127.0.0.1/rm';
  const headers = { 'content-type': 'application/json' };
  const posted = await program.fetch(
    new Request(url, { method: 'POST', headers, body: '{"id":1}' }),
  );
  expect([posted.status, (await program.fetch(new Request(`${url}?id=1`))).status]).toEqual([
    200, 405,
  ]);
  expect(await (await program.tool()).needsApproval({ command: 'rm', args: { id: 1 } })).toBe(true);
  expect((await program.manifest()).commands[0]).toMatchObject({ confirm: true, mutation: true });
});

test('a secret stays out of the question', async () => {
  const { program } = app(({ key }) => `Revoke ${key}?`, {
    key: field.string().meta({ secret: true }),
  });
  const { stderr } = await runCommand(program, 'rm 1 --key hunter2hunter2');
  expect(stderr).toContain('Revoke');
  expect(stderr).not.toContain('hunter2');
});

test('a function that gives nothing is a mistake, not a yes', async () => {
  const { program, ran } = app(() => {});
  expect((await runCommand(program, 'rm 1')).error.code).toBe('definition');
  expect(ran).not.toHaveBeenCalled();
});

test('check finds a confirm that cannot work', async () => {
  const program = app('Sure?', { yes: field.string() }).program.configure({
    confirm: 'All?',
    mutation: false,
  });
  expect((await program.check()).map(({ message }) => message)).toEqual([
    'confirm needs an action, as it does not hold for subcommands',
    'confirm makes it a mutation, so it cannot have mutation: false',
    'confirm needs --yes, so "yes" must be a boolean',
  ]);
});
