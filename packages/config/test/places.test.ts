// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the references of .env files
import { join } from 'node:path';
import { createProgram, withConfig, withEnv } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { runIn } from './project.ts';

const path = () => z.string().meta({ filePath: true });
const schema = z
  .object({
    out: path(),
    inputs: z.array(z.string()).meta({ filePath: true, splitOn: ',' }),
    tls: z.object({ keyFile: path(), name: z.string() }),
    plain: z.string(),
  })
  .partial();
const app = (options = {}) =>
  createProgram('app')
    .extend(withEnv())
    .extend(withConfig(options))
    .arguments(schema)
    .action((args, { sourceOf, runtime }) => ({ args, from: sourceOf('out'), ...runtime }));

test("a relative path starts at its config file's folder", async () => {
  const yaml = 'plain: a\nout: dist\ninputs: a,~/b,/c,-\ntls: { key-file: k.pem, name: n }';
  const { result } = await runIn({ 'app.config.yaml': yaml, 'sub/.keep': '' }, app(), '', {
    cwd: 'sub',
  });
  const top = (name) => join(result.cwd, '..', name);
  expect(result.args).toEqual({
    plain: 'a',
    out: top('dist'),
    inputs: [top('a'), `${result.env.HOME}/b`, '/c', '-'],
    tls: { keyFile: top('k.pem'), name: 'n' },
  });
  expect(result.from).toEqual({
    source: 'config',
    name: 'out',
    file: top('app.config.yaml'),
    line: 2,
  });
});

test('so it does through a schema, with each of several files', async () => {
  const files = { 'app.config.json': '{"out":"a"}', 'sub/app.config.json': '{"inputs":["b"]}' };
  const { result } = await runIn(files, app({ schema }), '', { cwd: 'sub' });
  expect(result.args).toEqual({ out: join(result.cwd, '../a'), inputs: [join(result.cwd, 'b')] });
});

test('a path from the line or a .env file stays relative', async () => {
  const { result } = await runIn({ '.env': '\nAPP_OUT=dist' }, app(), '--inputs a');
  expect(result.args).toEqual({ out: 'dist', inputs: ['a'] });
  expect(result.from).toEqual({
    source: 'env',
    name: 'APP_OUT',
    file: join(result.cwd, '.env'),
    line: 2,
  });
});

test.each([
  ['APP_PLAIN="C:\\temp\\new"', true],
  ['APP_PLAIN=".\\new"', true],
  ['DIR="src\\lib\\test"\nAPP_PLAIN=${DIR}', true],
  ['APP_PLAIN="C:\\\\temp\\\\new"', false],
  ["APP_PLAIN='C:\\temp\\new'", false],
  ['APP_PLAIN="Plan B:\\nwait"', false],
  ['UNUSED="C:\\temp\\new"', false],
])('%j warns of a Windows path: %s', async (text, warns) => {
  const { ok, stderr } = await runIn({ '.env': text }, app());
  expect(ok).toBe(true);
  expect(stderr).toMatch(
    warns ? /^warning: \.env:1: \w+ looks like a Windows path.*single quotes.\n$/ : /^$/,
  );
});
