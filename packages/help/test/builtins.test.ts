import { createProgram, defineCommand, field } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, test } from 'vitest';
import { ship } from './ship.ts';

const stdout = async (line, options = {}, program = ship) => {
  const run = await runCommand(program, line, options);
  expect(run).toMatchObject({ exitCode: 0, stderr: '' });
  return run.stdout;
};

test.each([
  'deploy --help',
  'deploy -h',
  'd -h',
  '--help deploy',
  'help deploy',
  'help d',
  'deploy --replicas x --nope -h',
])('%s shows the help, whatever is missing or wrong', async (line) =>
  expect(await stdout(line)).toBe(`${await ship.help('deploy')}\n`),
);

test('a group shows its help, and one with a default command does so when asked', async () => {
  expect(await stdout('')).toBe(`${await ship.help()}\n`);
  expect(await stdout('db')).toBe('up\n');
  expect(await stdout('db --help')).toMatch(/ship db \[command\].*Show its state \[default\]/s);
});

test.each([
  'deploy --help --json',
  'deploy -h --format json',
  'help deploy --json',
  'help deploy --format json',
])('%s gives the page as data', async (line) => {
  const page = JSON.parse(await ship.help('deploy', { format: 'json' }));
  expect(JSON.parse(await stdout(line))).toEqual(page);
});

test('help follows the format, the colour and the width of the output', async () => {
  expect(await stdout('db -h --format yaml')).toMatch(/^name: ship db\n/);
  expect(await stdout('-h', { isTTY: true, columns: 44 })).toBe(
    `${await ship.help('', { format: 'ansi', columns: 44 })}\n`,
  );
  expect(await stdout('-h', { isTTY: true, env: { NO_COLOR: '1' } })).not.toContain('\x1b');
  expect(await stdout('help --color')).toContain('\x1b');
});

test('the help command takes a detail and a document format', async () => {
  expect(await stdout('help db --detail full --format markdown')).toBe(
    `${await ship.help('db', { detail: 'full', format: 'markdown' })}\n`,
  );
});

test('an unknown name gets the nearest one', async () => {
  const { exitCode, error } = await runCommand(ship, 'help db staus');
  expect(exitCode).toBe(2);
  expect(error).toMatchObject({
    message: 'unknown command "staus" for "ship db"',
    suggestions: ['Did you mean "status"?'],
  });
  await expect(ship.help('deplyo')).rejects.toMatchObject({ code: 'not_found' });
});

test('the version is the nearest up the tree', async () => {
  expect(await stdout('version')).toBe('2.1.0\n');
  expect(await stdout('deploy --version')).toBe('2.1.0\n');
  expect(await stdout('db status --version')).toBe('0.3.0\n');
});

test('a program without a version says so, and does not offer it', async () => {
  const program = createProgram('app').command('go', (c) => c.action(() => {}));
  for (const line of ['--version', 'version']) {
    const { error } = await runCommand(program, line);
    expect(error).toMatchObject({ code: 'no_version', message: '"app" has no version' });
  }
  expect(await program.help('', { detail: 'full' })).not.toContain('version');
  const root = await program.find('');
  for (const line of ['vers', '--vers', 'go --vers', 'help vers']) {
    const { candidates } = await root.service('completer').completeLine(root, line, line.length);
    expect(candidates, line).toEqual([]);
    const slip = `${line}oin`;
    expect((await runCommand(program, slip)).stderr, slip).not.toContain('version');
    expect((await runCommand(program.configure({ version: '1' }), slip)).stderr).toMatch(
      /mean "-*version"/,
    );
  }
});

test('each feature can be dropped by itself', async () => {
  const without = (id) =>
    createProgram('app', { builtins: { [id]: false } })
      .configure({ version: '1.0.0' })
      .action(() => {});
  expect((await runCommand(without('help'), '--help')).exitCode).toBe(2);
  expect(await stdout('--version', {}, without('help'))).toBe('1.0.0\n');
  expect((await runCommand(without('version'), '--version')).exitCode).toBe(2);
  expect(await stdout('--help', {}, without('version'))).not.toContain('version');
});

test("the author's own -h and --version win", async () => {
  const program = createProgram('app')
    .arguments({ host: field.string().meta({ flags: 'h' }), version: field.string() })
    .action(({ host, version }) => `${host} ${version}`);
  expect(await stdout('-h a --version 2', {}, program)).toBe('a 2\n');
  expect(await stdout('--help', {}, program)).toMatch(
    /-h, --host.*--version <string>.*, --help$/ms,
  );
});

test('where the root takes positionals, built-in commands are listed once, as options', async () => {
  const program = createProgram('app')
    .feature({ id: 'x', commands: [{ name: 'doctor', description: 'Check', build: (c) => c }] })
    .arguments({ word: field.string() }, { positional: ['word'] })
    .action(({ word }) => word);
  const text = await stdout('--help', {}, program);
  expect(text).toMatch(/--doctor +Check/);
  expect(text.match(/--help/g)).toHaveLength(1);
  expect(text).not.toMatch(/commands:/i);
  expect(await stdout('help', {}, program)).toBe('help\n');
});

test('only full detail imports a lazy command', async () => {
  let imports = 0;
  const program = createProgram('app').lazy('slow', { description: 'Takes long' }, async () => {
    imports++;
    return {
      default: defineCommand((c) => c.arguments({ depth: field.integer() }).action(() => {})),
    };
  });
  expect(await stdout('--help', {}, program)).toMatch(/slow +Takes long/);
  expect(imports).toBe(0);
  expect(await program.help('', { detail: 'full' })).toContain('app slow --depth <integer>');
});
