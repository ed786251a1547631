import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '@polyverb/testkit';
import { type } from 'arktype';
import { createProgram, field, wrap } from 'polyverb';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { run, scratch } from '../../../tests/support/workspace.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const app = (args, options) => run(process.execPath, [fixture('wrapping.js'), ...args], options);
const echo = (options) =>
  wrap({ command: process.execPath, args: [fixture('words.js')], ...options });
const script = (code, options) =>
  createProgram('app').action(wrap({ command: process.execPath, args: ['-e', code], ...options }));

async function wordsFor(mapped, options) {
  const program = createProgram('app').action(echo({ schema: () => mapped, ...options }));
  const { stdout, error } = await runCommand(program, []);
  return error ?? JSON.parse(stdout);
}

describe('the words', () => {
  test('follow the type of each value', async () => {
    const mapped = {
      ...{ all: true, v: true, off: false, none: undefined, nil: null, n: 0, tag: ['a', 'b c'] },
      ...{ empty: '', label: { k: 'v' }, since: new Date(0), noEmit: true, '-name': '*.ts' },
      ...{ 'color=': 'always', files: ['$HOME; `id`', '-'] },
    };
    expect(await wordsFor(mapped, { positional: ['...files'] })).toEqual([
      ...['--all', '-v', '-n', '0', '--tag', 'a', '--tag', 'b c', '--empty', '', '--label', 'k=v'],
      ...['--since', '1970-01-01T00:00:00.000Z', '--noEmit', '-name', '*.ts', '--color=always'],
      ...['$HOME; `id`', '-'],
    ]);
  });

  test("are, without a schema, the command's own options and positionals", async () => {
    const program = createProgram('app')
      .globals({ profile: field.string().default('dev') })
      .arguments({ file: field.string(), dryRun: field.boolean() }, { positional: ['file'] })
      .action(echo());
    expect((await runCommand(program, 'a.txt --dry-run')).stdout).toBe('["--dry-run","a.txt"]');
  });

  test.each([
    ['zod', z.object({ message: z.string() }).transform(({ message }) => ({ m: message }))],
    ['arktype', type({ message: 'string' }).pipe(({ message }) => ({ m: message }))],
  ])('can be mapped by %s', async (_, schema) => {
    const program = createProgram('app')
      .arguments({ message: field.string() })
      .action(echo({ schema }));
    expect((await runCommand(program, '--message hi')).stdout).toBe('["-m","hi"]');
  });

  test("join an option's value that starts with a dash to its option", async () => {
    expect(await wordsFor({ message: '--amend', n: -5 })).toEqual(['--message=--amend', '-n-5']);
    expect(await wordsFor({ '-name': '-delete' })).toMatchObject({ code: 'validation' });
  });

  test.each(['-rf', '--', '--force', -9])('never hold the positional %s bare', async (value) => {
    const mapped = { all: true, files: ['a', value] };
    const refused = await wordsFor(mapped, { positional: ['files'] });
    expect(refused.exitCode).toBe(2);
    expect(refused.message).toContain('files cannot start with a dash');
    expect(await wordsFor(mapped, { positional: ['files'], endOfOptions: true })).toEqual([
      ...['--all', '--', 'a', String(value)],
    ]);
  });

  test("refuse a NUL, and the author's mistakes", async () => {
    expect((await wordsFor({ text: 'a\0b' })).message).toContain('text cannot hold a NUL');
    expect(await wordsFor({ '': true })).toMatchObject({ code: 'definition' });
    expect(await wordsFor(undefined)).toMatchObject({ code: 'definition' });
    const typo = await wordsFor({}, { schema: undefined, positional: ['flie'] });
    expect(typo.message).toContain('"flie" given to wrap is no field');
  });
});

describe('on the command line', () => {
  const noisy = 'console.log("out"); console.error("err"); process.exitCode = 3';

  test.each(['node', 'captured'])('the output of %s appears once, with its code', async (name) => {
    expect(await app([name, noisy])).toEqual({ code: 3, stdout: 'out\n', stderr: 'err\n' });
  });

  test('--json gives the record alone', async () => {
    const { code, stdout, stderr } = await app(['node', noisy, '--json']);
    expect([code, stderr]).toEqual([3, '']);
    expect(JSON.parse(stdout)).toEqual({
      exitCode: 3,
      success: false,
      stdout: 'out\n',
      stderr: 'err\n',
    });
  });

  test('a death by signal is 128 plus its number', async () => {
    expect((await app(['node', 'process.kill(process.pid, "SIGKILL")'])).code).toBe(137);
  });

  test("stdin is the child's, but never for a remote caller", async () => {
    const input = 'piped';
    expect((await app(['node', 'process.stdin.pipe(process.stdout)'], { input })).stdout).toBe(
      input,
    );
    expect((await app(['remote'], { input })).stdout).toBe('got:\n');
  });

  test('a missing program is named', async () => {
    const { code, stderr } = await app(['missing']);
    expect(code).toBe(127);
    expect(stderr).toContain('cannot run "no-such-program": there is no such program');
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s is passed on', async (signal, exitCode) => {
    const code = `process.on("${signal}", () => { console.log("got it"); process.exit() });
      setInterval(() => {}, 1000); console.log("ready")`;
    const child = spawn(process.execPath, [fixture('wrapping.js'), 'node', code]);
    let stdout = '';
    child.stdout.on('data', (chunk) => {
      stdout += chunk;
      if (stdout === 'ready\n') child.kill(signal);
    });
    expect((await once(child, 'close'))[0]).toBe(exitCode);
    expect(stdout).toBe('ready\ngot it\n');
  });
});

describe('in a terminal', () => {
  const counting = `let count = 0; setInterval(() => {}, 1000);
    process.on("SIGINT", () => {
      console.log("interrupt", ++count);
      setTimeout(process.exit, 200);
    });
    console.log("terminal:", process.stdin.isTTY && process.stdout.isTTY)`;

  test.each([
    ['Ctrl+C', (terminal) => terminal.type(keys.ctrlC)],
    ['a SIGINT for us alone', (terminal) => terminal.signal('SIGINT')],
  ])('%s reaches the child once', async (_, interrupt) => {
    using terminal = openTerminal(process.execPath, [fixture('wrapping.js'), 'node', counting]);
    await terminal.waitFor('terminal: true');
    interrupt(terminal);
    expect(await terminal.exited()).toBe(130);
    expect(terminal.screen().match(/interrupt \d/g)).toEqual(['interrupt 1']);
  });
});

describe('with an output of its own', () => {
  test("the child gets the invocation's stdin and environment", async () => {
    const program = script('process.stdout.write(fs.readFileSync(0) + process.env.WHO)');
    const { stdout, result } = await runCommand(program, [], { stdin: 'hi ', env: { WHO: 'é' } });
    expect(stdout).toBe('hi é');
    expect(result).toEqual({ exitCode: 0, success: true, stdout: 'hi é', stderr: '' });
  });

  test('endless output ends at the limit', async () => {
    const program = script('setInterval(() => console.log("x".repeat(999)))', {
      maxOutputBytes: 5000,
    });
    const { error } = await runCommand(program, []);
    expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining('5000 bytes') });
  });

  test('a remote caller is not shown a secret that the child echoes', async () => {
    const program = createProgram('app')
      .arguments({ token: field.string().meta({ secret: true, env: 'TOKEN' }) })
      .action(echo());
    const runtime = { env: { TOKEN: 'hunter2-hunter2' } };
    const { result } = await program.invoke('', {}, { surface: 'http', runtime });
    expect(result.stdout).toContain('--token');
    expect(result.stdout).not.toContain('hunter2');
  });

  test('a child that ignores an abort is killed', async () => {
    using folder = scratch();
    const file = join(folder.path, 'pid');
    const program = script(`process.on("SIGTERM", () => {}); setInterval(() => {}, 1000);
      fs.writeFileSync(${JSON.stringify(file)}, String(process.pid))`).runtime({ gracePeriod: 20 });
    const abort = new AbortController();
    const running = runCommand(program, [], { signal: abort.signal });
    const patience = { timeout: 30_000 };
    await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8'), patience).toBeTruthy();
    abort.abort();
    expect((await running).error.code).toBe('cancelled');
    const pid = Number(readFileSync(file, 'utf8'));
    const alive = () => {
      try {
        return process.kill(pid, 0);
      } catch {
        return false;
      }
    };
    await expect.poll(alive, patience).toBe(false);
  });
});
