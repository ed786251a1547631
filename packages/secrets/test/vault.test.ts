import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  statSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { withSecrets } from '@polyverb/secrets';
import { runCommand } from '@polyverb/testkit';
import { createProgram, field, withConfig } from 'polyverb';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { openTerminal } from '../../../tests/support/terminal.ts';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

const bin = join(root, 'packages/polyverb/bin.js');
let home: ReturnType<typeof scratch>;
beforeEach(() => {
  home = scratch();
});
afterEach(() => home.remove());

const at = (name = '') => join(home.path, '.polyverb', name);
const secrets = (argv, input = '', env = {}) =>
  run(process.execPath, [bin, 'secrets', ...argv.split(' ')], {
    input,
    cwd: home.path,
    env: { HOME: home.path, ...env },
  });
const names = async (env) => JSON.parse((await secrets('list --json', '', env)).stdout);

test('secrets are set, listed, read and removed, and lose one line break', async () => {
  for (const [name, value] of [
    ['B', 'é "x"\r\n'],
    ['A', 'one\ntwo\n\n'],
    ['__proto__', ' 007 '],
  ]) {
    expect((await secrets(`set ${name}`, value)).code).toBe(0);
  }
  expect((await secrets('list')).stdout).toBe('A\nB\n__proto__\n');
  expect((await secrets('get A')).stdout).toBe('one\ntwo\n\n');
  expect(JSON.parse((await secrets('get B --json')).stdout)).toBe('é "x"');
  expect((await secrets('get __proto__')).stdout).toBe(' 007 \n');
  await secrets('remove B');
  for (const line of ['get B', 'remove B']) {
    expect(await secrets(line)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('there is no secret "B"'),
    });
  }
});

test('only the user can read the files, which show neither name nor value, and each write differs', async () => {
  await secrets('set API_KEY', 'hunter2');
  const first = readFileSync(at('secrets.json'), 'utf8');
  await secrets('set API_KEY', 'hunter2');
  expect(first).not.toMatch(/API_KEY|hunter2/);
  expect(JSON.parse(readFileSync(at('secrets.json'), 'utf8')).nonce).not.toBe(
    JSON.parse(first).nonce,
  );
  expect(
    ['', 'secrets.json', 'secrets.key'].map((name) => statSync(at(name)).mode & 0o777),
  ).toEqual([0o700, 0o600, 0o600]);
  chmodSync(at('secrets.key'), 0o644);
  expect((await secrets('list')).stderr).toContain('other users could read');
  expect(statSync(at('secrets.key')).mode & 0o777).toBe(0o600);
});

test.each(['set A hunter2', 'set A x hunter2', 'set A=hunter2', 'set A --value hunter2', 'set A'])(
  '"%s" stores nothing, and shows no value',
  async (line) => {
    const { code, stderr } = await secrets(line);
    expect([code, existsSync(at('secrets.json'))]).toEqual([2, false]);
    expect(stderr).not.toContain('hunter2');
  },
);

test('a terminal is asked, and shows nothing of the value', async () => {
  using terminal = openTerminal(process.execPath, [bin, 'secrets', 'set', 'A'], {
    cwd: home.path,
    env: { HOME: home.path, CI: '' },
  });
  await terminal.waitFor('The value of A');
  terminal.type('hunter2\r');
  await terminal.waitFor('Stored A');
  expect(await terminal.raw()).not.toContain('hunter2');
  expect((await secrets('get A')).stdout).toBe('hunter2\n');
});

test('a passphrase takes the place of the key file', async () => {
  const env = { POLYVERB_PASSPHRASE: 'caf\u00e9' };
  await secrets('set A', 'x', env);
  expect(existsSync(at('secrets.key'))).toBe(false);
  expect(await names({ POLYVERB_PASSPHRASE: 'cafe\u0301' })).toEqual(['A']);
  expect((await secrets('set B', 'y')).stderr).toContain('needs its passphrase');
  expect((await secrets('set B', 'y', { POLYVERB_PASSPHRASE: 'other' })).stderr).toContain(
    'the passphrase is wrong',
  );
  expect(await names(env)).toEqual(['A']);
});

describe('a vault that cannot be opened is reported and kept', () => {
  const edit = (change) => () => {
    const stored = JSON.parse(readFileSync(at('secrets.json'), 'utf8'));
    writeFileSync(at('secrets.json'), JSON.stringify({ ...stored, ...change(stored) }));
  };

  test.each([
    ['empty', () => writeFileSync(at('secrets.json'), ''), 'vault_damaged'],
    ['changed', edit(({ data }) => ({ data: `AAAA${data}` })), 'vault_damaged'],
    ['with a short tag', edit(({ tag }) => ({ tag: tag.slice(0, 8) })), 'vault_damaged'],
    [
      'asking for too much memory',
      edit(() => ({ key: { from: 'passphrase', salt: '', N: 2 ** 40, r: 8, p: 1 } })),
      'vault_damaged',
    ],
    ['newer', edit(() => ({ version: 2 })), 'vault_too_new'],
    ['without its key', () => rmSync(at('secrets.key')), 'vault_key'],
    [
      'with another key',
      () => writeFileSync(at('secrets.key'), `polyverb-key-1 ${'A'.repeat(43)}=`),
      'vault_key',
    ],
  ])('%s', async (_, spoil, code) => {
    await secrets('set A', 'x');
    spoil();
    const files = () =>
      ['secrets.json', 'secrets.key'].map(
        (name) => existsSync(at(name)) && readFileSync(at(name), 'utf8'),
      );
    const before = files();
    for (const line of ['set B --json', 'list --json']) {
      expect(JSON.parse((await secrets(line, 'y')).stderr).error).toMatchObject({
        code,
        exitCode: 1,
      });
    }
    expect(files()).toEqual(before);
  });
});

test('twelve first writers at once lose nothing', async () => {
  const all = [...'ABCDEFGHIJKL'];
  await Promise.all(all.map((name) => secrets(`set ${name}`, name)));
  expect(await names()).toEqual(all);
});

test('a writer that is killed at any of its steps leaves a vault that opens and can be written', async () => {
  await secrets('set KEPT', 'x');
  for (let step = 1; step <= 6; step++) {
    const writer = spawn(process.execPath, [bin, 'secrets', 'set', 'BIG'], {
      env: { HOME: home.path },
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    let seen = 0;
    const watcher = watch(at(), () => ++seen === step && writer.kill('SIGKILL'));
    writer.stdin.end('x'.repeat(2 ** 20));
    await once(writer, 'exit');
    watcher.close();
    expect((await secrets(`set AFTER${step}`, 'y')).code).toBe(0);
    expect(await names()).toContain('KEPT');
  }
});

test.each([
  ['key-file', {}],
  ['passphrase', { POLYVERB_PASSPHRASE: 'a stored fixture' }],
])('format 1 with a %s still opens', async (name, env) => {
  cpSync(new URL(`fixtures/stored/1-${name}`, import.meta.url), at(), { recursive: true });
  expect((await secrets('get GREETING', '', env)).stdout).toBe('grüß dich\nsecond line\n');
});

test('withSecrets supplies secret fields, after the environment and before config', async () => {
  for (const name of ['API_KEY', 'DB_PASS', 'REGION'])
    await secrets(`set ${name}`, `vault ${name}`);
  const secret = (meta) => field.string().meta({ secret: true, ...meta });
  const program = createProgram('app')
    .extend(withConfig())
    .extend(withSecrets())
    .arguments({
      apiKey: secret(),
      password: secret({ env: 'DB_PASS' }),
      region: field.string().optional(),
    })
    .action((args, { sources }) => ({ args, sources }));
  const env = { POLYVERB_HOME: at() };
  expect((await runCommand(program, '', { env, config: { apiKey: 'config' } })).result).toEqual({
    args: { apiKey: 'vault API_KEY', password: 'vault DB_PASS' },
    sources: { apiKey: 'vault', password: 'vault' },
  });
  expect(
    (await runCommand(program, '', { env: { ...env, DB_PASS: 'env' } })).result.args.password,
  ).toBe('env');
  expect((await program.invoke('', {}, { surface: 'mcp', runtime: { env } })).ok).toBe(true);
  expect((await runCommand(program, '', { env: { HOME: home.path } })).stderr).toContain(
    'polyverb secrets set DB_PASS',
  );
});
