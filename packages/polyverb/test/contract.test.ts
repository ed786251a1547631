import { ActionError, createProgram, field } from 'polyverb';
import { withMcp } from 'polyverb/mcp';
import { runCommand } from 'polyverb/testkit';
import { describe, expect, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';

const app = (builtins) =>
  createProgram('app', { builtins })
    .configure({ version: '1.0.0' })
    .command('go', (c) =>
      c
        .arguments(
          { text: field.string().default('none'), speed: field.enum(['slow', 'fast']).optional() },
          { stdin: 'text' },
        )
        .action(({ text }) => text),
    )
    .command('count', (c) =>
      c.action(async function* (_, { out }) {
        yield 1;
        out.log('counted');
      }),
    );

/** The names of a program's built-in commands and options. */
async function builtinsOf(program) {
  const root = await program.find('');
  return [
    ...root.children().flatMap(({ name, builtin }) => (builtin ? name : [])),
    ...root.options.map(({ long }) => `--${long}`),
  ].sort();
}

describe('builtins', () => {
  test.each([
    [false, []],
    [[], []],
    [
      ['json', 'mcp', 'help'],
      ['--json', 'help', 'mcp'],
    ],
    [['completion'], ['__complete', 'completion']],
    [['prompts'], ['--interactive']],
    [{ '*': false, color: true, signals: false }, ['--color']],
  ])('%j keeps --help, --version and %j', async (builtins, more) => {
    expect(await builtinsOf(app(builtins))).toEqual(['--help', '--version', ...more].sort());
  });

  test.each(['json', 'format', 'color'])('%s can be dropped alone', async (name) => {
    const others = (await builtinsOf(app(true))).filter((one) => one !== `--${name}`);
    expect(await builtinsOf(app({ [name]: false }))).toEqual(others);
    expect((await runCommand(app({ [name]: false }), `go --${name}`)).exitCode).toBe(2);
  });

  test('false leaves parsing, printing and plugins alone', async () => {
    const trace = { id: 'trace', options: [{ name: 'trace', type: 'boolean' }] };
    const program = app(false).feature(trace).extend(withMcp());
    expect(await builtinsOf(program)).toEqual(['--help', '--trace', '--version', 'mcp']);
    expect((await runCommand(program, 'go', { stdin: 'piped' })).stdout).toBe('piped\n');
    expect((await runCommand(program, 'og')).stderr).toContain('Did you mean "go"?');
    expect((await runCommand(program, 'go -h')).stdout).toContain('Usage: app go');
  });

  test('a dropped word goes to the default command', async () => {
    const program = createProgram('app', { builtins: false })
      .configure({ defaultCommand: 'open' })
      .command('open', (c) =>
        c.arguments({ dir: field.string() }, { positional: ['dir'] }).action(({ dir }) => dir),
      );
    for (const word of ['serve', 'help', 'version']) {
      expect((await runCommand(program, word)).stdout).toBe(`${word}\n`);
    }
  });

  test("a dropped feature does not take a plugin's option of its name along", async () => {
    const own = { id: 'own', options: [{ name: 'help', type: 'boolean', run: () => 'mine' }] };
    expect((await runCommand(app({ help: false }).feature(own), '--help')).stdout).toBe('mine\n');
  });

  test.each(['og', 'go --sped fast', 'go --speed fats'])('no guess for "%s"', async (line) => {
    expect((await runCommand(app(), line)).stderr).toContain('Did you mean');
    for (const words of [line, `${line} --json`]) {
      const { stderr, exitCode } = await runCommand(app({ suggestions: false }), words);
      expect(exitCode).toBe(2);
      expect(stderr).not.toContain('Did you mean');
    }
  });

  test('stdin: false reads no input, and help offers none', async () => {
    const program = app({ stdin: false });
    expect((await runCommand(program, 'go', { stdin: 'piped' })).stdout).toBe('none\n');
    expect((await runCommand(program, 'go --text -', { stdin: 'piped' })).stdout).toBe('-\n');
    expect(await program.help('go')).not.toContain('stdin');
  });

  test('autoOutput: false keeps back results alone', async () => {
    const program = app({ autoOutput: false });
    const stdout = async (line) => (await runCommand(program, line)).stdout;
    expect(await runCommand(program, 'go')).toMatchObject({ stdout: '', result: 'none' });
    expect(await stdout('count')).toBe('counted\n');
    expect(await stdout('go --json')).toBe('"none"\n');
    expect(await stdout('go --version')).toBe('1.0.0\n');
    expect(await stdout('version')).toBe('1.0.0\n');
    expect(await stdout('')).toContain('Usage:');
    expect((await runCommand(program, 'go --speed x')).stderr).toContain('error:');
  });

  test.each(['SIGINT', 'SIGTERM'])('signals: false leaves %s to the program', async (signal) => {
    const source = `
      import { createProgram } from 'polyverb';
      await createProgram('app', { builtins: { signals: process.argv[2] === 'ours' } })
        .runtime({ argv: [] })
        .action(() => new Promise((done) => {
          const alive = setInterval(() => {}, 1000);
          process.once('${signal}', () => {
            clearInterval(alive);
            done('torn down');
          });
          process.kill(process.pid, '${signal}');
        }))
        .cli();`;
    using folder = scratch({ 'app.mjs': source }, { inCheckout: true });
    const start = (whose) => run(process.execPath, ['app.mjs', whose], { cwd: folder.path });
    expect(await start('own')).toMatchObject({ code: 0, stdout: 'torn down\n' });
    expect((await start('ours')).code).toBe(signal === 'SIGINT' ? 130 : 143);
  });
});

describe('usageExitCode', () => {
  const program = app()
    .configure({ usageExitCode: 1 })
    .command('own', (c) => c.configure({ usageExitCode: 64 }).action(() => {}))
    .command('fail', (c) =>
      c.action(() => {
        throw new ActionError('no', { exitCode: 2 });
      }),
    );

  test.each([
    ['nope', 1],
    ['go --nope', 1],
    ['go --speed x', 1],
    ['own spare', 64],
    ['fail', 2],
  ])('"%s" exits with %i, and its JSON says so', async (line, code) => {
    const { exitCode, stderr } = await runCommand(program, `${line} --json`);
    expect([exitCode, JSON.parse(stderr).error.exitCode]).toEqual([code, code]);
  });

  test.each([0, 256, 1.5, '1'])('%j is refused', (usageExitCode) => {
    expect(() => app().configure({ usageExitCode })).toThrow('a whole number from 1 to 255');
  });
});

test("versionFlags hold for descendants, and yield to a command's own options", async () => {
  const program = app()
    .configure({ versionFlags: ['V', '--ver'] })
    .command('own', (c) =>
      c
        .arguments({ loud: field.boolean().meta({ flags: 'V' }), ver: field.string() })
        .action(({ loud, ver }) => `${loud} ${ver}`),
    );
  for (const line of ['-V', 'go -V', '--ver', 'own --version']) {
    expect((await runCommand(program, line)).stdout).toBe('1.0.0\n');
  }
  expect((await runCommand(program, 'own -V --ver 2')).stdout).toBe('true 2\n');
  expect(await program.help()).toContain('-V/--version/--ver');
  expect(await program.manifest()).not.toHaveProperty('versionFlags');
  expect((await runCommand(app(), '-V')).exitCode).toBe(2);
});
