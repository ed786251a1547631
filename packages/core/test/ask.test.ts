import { createProgram } from 'polyverb';
import { CANCEL, runCommand } from 'polyverb/testkit';
import { expect, test } from 'vitest';

const asking = (question) => createProgram('app').action((_, { ask }) => ask(question));
const answered = (question, answers) => runCommand(asking(question), '', { answers });

test.each([
  [{ message: 'Name?' }, { 'Name?': 'Ada' }, 'Ada'],
  [{ message: 'Name?', name: 'who' }, { who: ['', 'Ada'] }, 'Ada'],
  [{ message: 'Name?', default: 'Bo' }, [''], 'Bo'],
  [{ message: 'Name?', default: '' }, [''], ''],
  [{ message: 'Name?', validate: (name) => (name[1] ? undefined : 'short') }, ['A', 'Al'], 'Al'],
  [{ message: 'Sure?', kind: 'confirm', default: true }, [false], false],
  [{ message: 'Size?', kind: 'select', choices: [0, 1], default: 1 }, [0], 0],
  [{ message: 'Sizes?', kind: 'multiselect', choices: [0, 1] }, [[0, 1]], [0, 1]],
])('%j answered with %j gives %j', async (question, answers, expected) => {
  expect((await answered(question, answers)).result).toEqual(expected);
});

test.each(['mcp', 'http', 'ai'])('a caller over %s is never asked', async (surface) => {
  const call = (question) =>
    asking(question).invoke('', {}, { surface, runtime: { prompt: () => true } });
  expect((await call({ message: 'Sure?', kind: 'confirm', default: false })).result).toBe(false);
  const { error } = await call({ message: 'Name?' });
  expect(error).toMatchObject({ code: 'not_interactive', exitCode: 2, suggestions: [] });
});

test('the hint names --no-interactive only where it was given', async () => {
  const program = asking({ message: 'Name?' });
  expect((await runCommand(program, '')).stderr).toMatch(
    /"Name\?".*\n {2}Run it in a terminal.\n$/,
  );
  expect((await runCommand(program, '--no-interactive')).stderr).toContain(
    'without --no-interactive',
  );
});

test('cancelling is exit 130, and a malformed question is a mistake of the author', async () => {
  expect((await answered({ message: 'Name?' }, [CANCEL])).exitCode).toBe(130);
  expect((await answered('Name?', [])).error.code).toBe('definition');
  expect((await answered({ message: 'Size?', kind: 'select' }, [])).error.code).toBe('definition');
});

test('a password is masked from then on', async () => {
  const program = createProgram('app').action(async (_, ctx) => {
    throw new Error(`refused ${await ctx.ask({ message: 'Key?', kind: 'password' })}`);
  });
  const { stderr } = await runCommand(program, '', { answers: ['hunter2hunter2'] });
  expect(stderr).toContain('refused');
  expect(stderr).not.toContain('hunter2');
});
