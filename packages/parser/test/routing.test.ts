import { runCommand } from '@polyverb/testkit';
import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';

const flag = () => field.boolean().optional();
const text = () => field.string().optional();
const leaf = (fields, meta?) => (c) => c.arguments(fields, meta).action(() => 'ran');
const tunnel = (b) =>
  b.feature({
    id: 'tunnel',
    commands: [
      { name: 'tunnel', description: '', build: leaf({ kind: text() }, { positional: ['kind'] }) },
    ],
  });

const group = createProgram('app')
  .globals({ profile: text() })
  .command(['add', 'a'], leaf({ title: text(), force: flag() }, { positional: ['title'] }))
  .command('list', leaf({ all: flag(), tag: text() }))
  .command('connect', leaf({ host: text().meta({ flags: 'h' }), format: text() }))
  .command('db', (c) => c.command('up', leaf({})));
const programs = {
  group,
  defaulted: group.configure({ defaultCommand: 'list' }),
  mixed: leaf({ file: text() }, { positional: ['file'] })(group.extend(tunnel)),
};

test.each([
  ['group', '--profile add a x', 'add', { profile: 'add', title: 'x' }],
  ['group', 'db --profile p up', 'db up', { profile: 'p' }],
  ['group', '--format png connect', 'connect', { format: 'png' }],
  ['group', '-h local connect', 'connect', { host: 'local' }],
  ['defaulted', '', 'list', {}],
  ['defaulted', '--tag add', 'list', { tag: 'add' }],
  ['defaulted', '--help', '', undefined],
  ['mixed', 'list', 'list', {}],
  ['mixed', '-- list', '', { file: 'list' }],
  ['mixed', 'tunnel', '', { file: 'tunnel' }],
  ['mixed', '--tunnel ssh', 'tunnel', { kind: 'ssh' }],
  ['mixed', '--tunnel=ssh', 'tunnel', { kind: 'ssh' }],
])('%s: "%s" is for "%s"', async (name, line, path, args) => {
  const outcome = await programs[name].parse(line);
  expect(outcome.error).toBeUndefined();
  expect(outcome.command.path).toBe(path);
  if (args) expect(outcome.args).toEqual(args);
});

test.each([
  ['group', 'lst --all', 'Did you mean "list"?'],
  ['group', 'constructor', 'unknown command "constructor"'],
  ['group', 'db dwn', 'unknown command "dwn" for "app db"'],
  ['group', '--tag x list', '--tag belongs to "app list"'],
  ['group', '--force', 'It is an option of "app add"'],
  ['group', 'list --all false', '--all=false'],
  ['group', 'add Buy milk', 'put quotes around it'],
  ['group', 'add x --title y', 'not both'],
  ['defaulted', 'ad milk', 'Did you mean "add"?'],
  ['defaulted', 'zzz', 'unknown command "zzz"'],
  ['mixed', 'ad milk', 'Did you mean "add"?'],
])('%s: "%s" is a usage error', async (name, line, message) => {
  const { exitCode, stderr } = await runCommand(programs[name], line);
  expect(stderr).toContain(message);
  expect(exitCode).toBe(2);
});

test('built-in options are read past a mistake', async () => {
  expect((await runCommand(group, 'add --bogus --help')).stdout).toContain('app add');
  const { stderr } = await runCommand(group, 'add --bogus --json');
  expect(JSON.parse(stderr).error.code).toBe('validation');
});

test('only the commands on the path are built', async () => {
  const program = group.command('other', () => expect.unreachable());
  expect((await program.parse('--profile other add other')).args.title).toBe('other');
});

test.each([
  ['', '-n is required'],
  ['-n', '-n needs a value'],
  ['-n x', '-n must be a number'],
])('"%s" names an option of one letter as help does', async (line, message) => {
  const { stderr } = await runCommand(leaf({ n: field.number() })(createProgram('app')), line);
  expect(stderr).toContain(`error: ${message}`);
});
