// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the references of .env files
import { createProgram, field, withEnv } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { scratch } from '../../../tests/support/workspace.ts';
import { runIn } from './project.ts';

const shape = z.object({
  host: z.string().meta({ env: ['HOST', 'SERVER'] }),
  port: z.number(),
  dryRun: z.boolean(),
  tags: z.array(z.string()),
});
const app = (options, name = 'app') =>
  createProgram(name)
    .extend(withEnv(options))
    .arguments(shape.partial())
    .action((args) => args);
const given = async (program, env) => (await runCommand(program, '', { env })).result;

describe('the keys of an object', () => {
  const db = z.object({
    host: z.string(),
    maxConns: z.int().default(1),
    tls: z.object({ on: z.boolean() }).optional(),
  });
  const program = createProgram('app')
    .extend(withEnv())
    .arguments({ db: db.optional() })
    .action((args) => args.db);

  test('each have a variable, which help names', async () => {
    const env = { APP_DB_HOST: '007', APP_DB_MAX_CONNS: '5', APP_DB_TLS_ON: 'yes' };
    expect(await given(program, env)).toEqual({ host: '007', maxConns: 5, tls: { on: true } });
    expect(await given(program, {})).toBeUndefined();
    expect(await program.help()).toMatch(/--db.max-conns .*\[env: APP_DB_MAX_CONNS]/);
  });

  test('yield to a variable for the whole', async () => {
    const env = { APP_DB: '{"host":"whole"}', APP_DB_MAX_CONNS: '5' };
    expect(await given(program, env)).toEqual({ host: 'whole', maxConns: 1 });
  });

  test('come from the environment and .env together', async () => {
    using folder = scratch({ '.env': 'APP_DB_HOST=file\nAPP_DB_MAX_CONNS=2' });
    const env = { APP_DB_MAX_CONNS: '3' };
    const { result } = await runCommand(program, '', { env, cwd: folder.path });
    expect(result).toEqual({ host: 'file', maxConns: 3 });
  });

  test('are named in errors', async () => {
    const { stderr } = await runCommand(program, '', { env: { APP_DB_MAX_CONNS: '5' } });
    expect(stderr).toContain('--db.host is required (--db is from APP_DB_MAX_CONNS)');
  });

  test('leave a name to the field that has it', async () => {
    const both = program
      .arguments({ db: db.optional(), dbHost: z.string() })
      .action((args) => args);
    expect(await given(both, { APP_DB_HOST: 'x' })).toEqual({ dbHost: 'x' });
  });
});

describe('the prefix', () => {
  test.each([
    [{}, 'app', 'APP_DRY_RUN'],
    [{}, '@acme/my-tool', 'MY_TOOL_DRY_RUN'],
    [{ prefix: 'X' }, 'app', 'X_DRY_RUN'],
    [{ prefix: 'X_' }, 'app', 'X_DRY_RUN'],
    [{ prefix: '' }, 'app', 'DRY_RUN'],
  ])('%j of %s reads %s', async (options, name, variable) => {
    expect(await given(app(options, name), { [variable]: 'Yes' })).toEqual({ dryRun: true });
  });

  test('can be left out', async () => {
    expect(await given(app({ prefix: false }), { APP_PORT: '1', PORT: '1' })).toEqual({});
  });

  test("comes after a field's own names, and an empty variable is unset", async () => {
    expect(await given(app(), { APP_HOST: 'a', SERVER: 's', HOST: '' })).toEqual({ host: 's' });
    expect(await given(app(), { APP_HOST: 'a', APP_PORT: '' })).toEqual({ host: 'a' });
  });

  test('arrays are comma-separated or JSON, and a bad boolean is an error', async () => {
    expect(await given(app(), { APP_TAGS: 'a, b' })).toEqual({ tags: ['a', 'b'] });
    expect(await given(app(), { APP_TAGS: '["a,b"]' })).toEqual({ tags: ['a,b'] });
    const { stderr } = await runCommand(app(), '', { env: { APP_DRY_RUN: 'maybe' } });
    expect(stderr).toMatch('--dry-run must be true or false (got "maybe", from APP_DRY_RUN)');
  });

  test('shows in help, and where a field is missing', async () => {
    const program = createProgram('app')
      .extend(withEnv())
      .arguments({ apiKey: field.string() })
      .action(() => {});
    expect((await runCommand(program, '--help')).stdout).toMatch('APP_API_KEY');
    expect((await runCommand(program, '')).stderr).toMatch('is required (or set APP_API_KEY)');
  });
});

describe('.env files', () => {
  const host = async (files, env) => {
    const { result, message } = await runIn(files, app(), '', { env });
    return message ?? result.host;
  };

  test.each([
    ['HOST=a', 'a'],
    ['  export HOST = a b  ', 'a b'],
    ['# HOST=a\n\nPASSED_ON\nHOST=b # comment', 'b'],
    ['HOST=a#b=c==', 'a#b=c=='],
    ['HOST=#fff', '#fff'],
    ['HOST= # comment', undefined],
    ['HOST=a\nHOST=b', 'b'],
    ['HOST=a\nHOST=', undefined],
    ["HOST=it's", "it's"],
    ['HOST=C:\\new\\table', 'C:\\new\\table'],
    ['HOST=" a # b " # comment', ' a # b '],
    ['HOST="a\\n\\"b\\" \\\\ \\d"', 'a\n"b" \\ \\d'],
    ["HOST='a\\n\\'", 'a\\n\\'],
    ['HOST=`a\'"`', 'a\'"'],
    ['HOST="a\r\nPORT=b"\r\n', 'a\nPORT=b'],
    ['\uFEFFHOST=a\r\n', 'a'],
    [Buffer.from('HOST=é\r\n', 'utf16le'), 'é'],
    ['A=1\nHOST=${A}-${B}-${NONE}\nB="${A}2"', '1-12-'],
    ["A=1\nHOST='${A}'", '${A}'],
    ['A=1\nHOST="$A \\${A} ${A:-x} $(id) $$"', '$A ${A} ${A:-x} $(id) $$'],
    ['HOST=a\nHOST=${HOST}:b', 'a:b'],
    ['HOST=${HOST}:b', ':b'],
    ['HOST=a\nA=${HOST}b\nHOST=${A}c', 'abc'],
    ['HOST="{"a":1}" # comment', '{"a":1}'],
    ["HOST='it's'", "it's"],
    ['HOST="C:\\new\\"\nB="x"', 'C:\\new\\'],
    ['OTHER="{"a":1}"\nLOOSE="a" b\nHOST=a', 'a'],
    ['__proto__=a\nHOST=${__proto__}${constructor}', 'a'],
  ])('%j', async (text, value) => {
    expect(await host({ '.env': text })).toBe(value);
  });

  test.each([
    ['HOST="hunter2" b', '.env:1:6: the quote that opens here does not close'],
    ['A=${HOST}hunter2\nHOST=${A}', '.env:1:1: references go in a circle: HOST -> A -> HOST'],
    ['A=1\nHOST: hunter2', '.env:2:5: expected NAME=value'],
    ['A="1\n2"\nHOST="hunter2', '.env:3:6: the quote that opens here does not close'],
    ['HOST="hunter2\nB="x"', '.env:1:6: the quote that opens here does not close'],
  ])('%j is an error that quotes no value', async (text, start) => {
    const message = await host({ '.env': text });
    expect(message).toMatch(start);
    expect(message).not.toMatch('hunter2');
  });

  test('references are limited in size and depth', async () => {
    const chain = (length, copies) =>
      Array.from({ length }, (_, n) => `V${n + 1}=${`\${V${n}}`.repeat(copies)}`).join('\n');
    expect(await host({ '.env': `V0=x\n${chain(20, 9)}\nHOST=\${V20}` })).toMatch('references add');
    expect(await host({ '.env': `${chain(9000, 1)}\nHOST=\${V9000}` })).toMatch('references nest');
  });

  test('the real environment wins under any name, then .env.local, also in references', async () => {
    const files = { '.env': 'HOST=${NAME}\nNAME=env', '.env.local': 'NAME=local' };
    expect(await host(files)).toBe('local');
    expect(await host(files, { NAME: 'real' })).toBe('real');
    expect(await host(files, { APP_HOST: 'real' })).toBe('real');
    expect(await host(files, { HOST: '' })).toBe('local');
  });

  test('no environment is changed', async () => {
    const program = app().action((args, ctx) => [args.port, ctx.runtime.env.APP_PORT]);
    expect((await runIn({ '.env': 'APP_PORT=1' }, program)).result).toEqual([1, undefined]);
    expect(process.env.APP_PORT).toBeUndefined();
  });

  test('a folder called .env is skipped', async () => {
    expect(await host({ '.env/bin/python': '', '.env.local': 'HOST=a' })).toBe('a');
  });

  test('`files` chooses them', async () => {
    const files = { '.env': 'HOST=a', 'ci.env': 'APP_PORT=1' };
    expect((await runIn(files, app({ files: 'ci.env' }))).result).toEqual({ port: 1 });
    expect((await runIn(files, app({ files: false }))).result).toEqual({});
  });

  test('a bad value is named with its variable, file and line', async () => {
    expect(await host({ '.env': 'A="\n"\nAPP_PORT=x' })).toBe(
      '--port must be a number (got "x", from APP_PORT in .env:3)',
    );
  });
});

describe('the schema', () => {
  const schema = z.object({ URL: z.url().optional() }).transform((env) => {
    const url = env.URL && new URL(env.URL);
    return url ? { host: url.hostname, port: url.port } : {};
  });

  test('maps variables to arguments, under those supplied by name', async () => {
    const files = { '.env': 'URL=db://h:1' };
    expect((await runIn(files, app({ schema }))).result).toEqual({ host: 'h', port: 1 });
    expect(await given(app({ schema }), { URL: 'db://h:1', APP_PORT: '2' })).toMatchObject({
      port: 2,
    });
    expect(await given(app({ schema }), { URL: '' })).toEqual({});
  });

  test('its errors name the variable and not the value', async () => {
    const strict = v.object({ URL: v.pipe(v.string(), v.url()), KEY: v.string() });
    const { message, exitCode } = await runIn({ '.env': 'URL=hunter2' }, app({ schema: strict }));
    expect(exitCode).toBe(2);
    expect(message).toMatch(/^URL in \.env:1: .*\nKEY is not set: /);
    expect(message).not.toMatch('hunter2');
  });
});
