import { runCommand } from '@polyverb/testkit';
import { createProgram, defineInterceptor, field, withLogger, withTiming } from 'polyverb';
import { describe, expect, test } from 'vitest';

describe('withLogger', () => {
  const logging = (options) =>
    createProgram('app')
      .extend(withLogger(options))
      .command('go', (c) =>
        c.action((_, { context: { logger } }) => {
          for (const level of ['debug', 'info', 'warn', 'error']) logger[level]('%s', level[0]);
          return logger.level;
        }),
      );

  test.each([
    ['go', 'info', 'i\nwarning: w\nerror: e\n'],
    ['go --verbose', 'debug', 'debug: d\ni\nwarning: w\nerror: e\n'],
    ['-q go', 'error', 'error: e\n'],
    ['go --log-level warn -v', 'warn', 'warning: w\nerror: e\n'],
    ['go --log-level silent', 'silent', ''],
  ])('%s', async (line, level, stderr) => {
    expect(await runCommand(logging(), line)).toMatchObject({ stdout: `${level}\n`, stderr });
  });

  test('the command line overrides the testkit, which overrides the program', async () => {
    const program = logging({ level: 'error' });
    expect((await runCommand(program, 'go')).result).toBe('error');
    expect((await runCommand(program, 'go', { logLevel: 'warn' })).result).toBe('warn');
    expect((await runCommand(program, 'go -v', { logLevel: 'warn' })).result).toBe('debug');
  });

  test('writes JSON Lines beside a JSON result, or what format gives', async () => {
    const { stderr } = await runCommand(logging(), 'go -q --json');
    expect(JSON.parse(stderr)).toEqual({
      time: expect.any(String),
      level: 'error',
      command: 'go',
      message: 'e',
    });
    const custom = logging({ format: ({ level, message }) => `[${level}] ${message}` });
    expect((await runCommand(custom, 'go -q')).stderr).toBe('[error] e\n');
  });

  test("masks secrets and control characters, and yields to the user's own option", async () => {
    const program = createProgram('app')
      .extend(withLogger())
      .arguments({ token: field.string().meta({ secret: true }), quiet: field.boolean() })
      .action((args, ctx) => ctx.context.logger.info('\x1b[2J', args));
    const { stderr } = await runCommand(program, '--token hunter2 --quiet');
    expect(stderr).toBe("\\u001b[2J { token: '••••••', quiet: true }\n");
  });

  test('a later context step still runs before validation', async () => {
    const reading = defineInterceptor({ name: 'read' }, () => ({
      validate: (ctx) => ({ seen: Object.keys(ctx.context) }),
    }));
    const program = createProgram('app')
      .extend(withLogger())
      .context((context) => ({ ...context, db: 1 }))
      .intercept(reading)
      .action((args) => args.seen);
    expect(await program.run('')).toEqual(['logger', 'db']);
  });
});

describe('withTiming', () => {
  const program = createProgram('app')
    .extend(withTiming())
    .command('ok', (c) => c.action(() => 'result'))
    .command('bad', (c) => c.action(() => Promise.reject(new Error('boom'))));

  test('is silent unless asked, and keeps off stdout', async () => {
    expect((await runCommand(program, 'ok')).stderr).toBe('');
    expect(await runCommand(program, 'ok --timing')).toMatchObject({
      stdout: 'result\n',
      stderr: expect.stringMatching(/^Done in [\d.]+ m?s\n$/),
    });
    expect((await runCommand(program, 'bad --timing')).stderr).toMatch(
      /boom[\s\S]*\nFailed after [\d.]+ m?s\n$/,
    );
    expect(
      JSON.parse((await runCommand(program, 'ok --timing --json')).stderr).durationMs,
    ).toBeTypeOf('number');
  });
});
