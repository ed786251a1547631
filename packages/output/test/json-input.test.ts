import { createProgram, withJsonInput } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { scratch } from '../../../tests/support/workspace.ts';

const base = createProgram('app').extend(withJsonInput());
const schema = z.object({
  name: z.string().meta({ env: 'NAME' }),
  id: z.union([z.number(), z.string()]).optional(),
  db: z.object({ host: z.string(), port: z.int() }).optional(),
  body: z.string().optional(),
});
const program = base
  .arguments(schema, { positional: ['name'], stdin: 'body' })
  .action((args) => args);
const piped = (stdin, line = '', options = {}) =>
  runCommand(program, `${line} --input -`, { stdin, ...options });

test.each([
  ['in.json', '\ufeff// a note\r\n{"name": "a", "id": "5", "body": "b",}'],
  ['in.yaml', '{name: a, id: "5", body: b}'],
  ['in', 'name: a\nid: "5"\nbody: b\ndb: null\n'],
  ['wide.json', Buffer.from('\ufeff{"name": "a", "id": "5", "body": "b"}', 'utf16le')],
])('%s gives the input, before stdin and the environment', async (file, text) => {
  const folder = scratch({ [file]: text });
  onTestFinished(folder.remove);
  const options = { cwd: folder.path, env: { NAME: 'env' }, stdin: 'piped' };
  const { result } = await runCommand(program, ['--input', file], options);
  expect(result).toEqual({ name: 'a', id: '5', body: 'b' });
});

test('the line wins, also inside an object, and stdin is read once', async () => {
  const { result } = await piped('{"name":"a","db":{"host":"h","port":1}}', 'b --db.port 2');
  expect(result).toEqual({ name: 'b', db: { host: 'h', port: 2 } });
});

test.each([
  ['{"name":"a",\n"nmae":1}', /unknown field "nmae" \(from stdin:2\)\n {2}Did you mean "name"\?/],
  ['{"__proto__":{}}', /unknown field "__proto__"/],
  ['name: a\ndb: {host: h, port: x}', /db.port must be .*\(got "x", from stdin:2\)/],
  ['{"name": tru}', /stdin:1:10: this is not valid JSON/],
  ['[]', /stdin: it holds no object/],
  ['', /stdin: it is empty/],
  [undefined, /this run has none/],
])('%j is refused', async (stdin, said) => {
  const { exitCode, stderr } = await piped(stdin);
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(said)]);
});

test('a field of another variant is refused, and a missing file is named', async () => {
  const union = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a') }),
    z.object({ kind: z.literal('b'), size: z.int() }),
  ]);
  const choosing = base.arguments(union).action((args) => args);
  const run = (stdin) => runCommand(choosing, '--input -', { stdin });
  expect((await run('{"kind":"b","size":1}')).result).toEqual({ kind: 'b', size: 1 });
  expect((await run('{"kind":"a","size":1}')).stderr).toContain('belongs to kind b, not to kind a');
  expect((await runCommand(program, '--input /no/such.json')).stderr).toContain(
    '/no/such.json: there is no such file',
  );
});

test('an endless stdin meets the limit, or the abort', async () => {
  async function* endless() {
    for (;;) yield 'x'.repeat(100);
  }
  const small = program.runtime({ maxStdinBytes: 1000 });
  expect((await runCommand(small, '--input -', { stdin: endless() })).stderr).toContain(
    'raise maxStdinBytes',
  );
  const controller = new AbortController();
  const stuck = {
    [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => controller.abort()) }),
  };
  expect((await piped(stuck, '', { signal: controller.signal })).exitCode).toBe(130);
});

test('a remote caller cannot name a file, and a field called input keeps its name', async () => {
  const { error } = await program.invoke('', { name: 'a', input: 'in.json' }, { surface: 'mcp' });
  expect(error.issues).toMatchObject([{ kind: 'unknown', path: ['input'] }]);
  const own = base.arguments({ input: z.string() }).action((args) => args);
  expect((await runCommand(own, '--input x')).result).toEqual({ input: 'x' });
});
