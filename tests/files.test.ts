import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createClient } from '@polyverb/client';
import { stringifyJson } from '@polyverb/core/json';
import { mcp } from '@polyverb/mcp';
import { type } from 'arktype';
import { createProgram, field } from 'polyverb';
import * as v from 'valibot';
import { afterAll, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { converse } from '../packages/ai/test/mock-model.ts';
import { connect, overHttp } from '../packages/mcp/test/support.ts';
import { listening, posting } from '../packages/serve/test/support.ts';
import { listeningWith } from './support/servers.ts';
import { root, scratch } from './support/workspace.ts';

const BYTES = Buffer.from([0, 255, 13, 10, 45, 45, 128]);
const base64 = BYTES.toString('base64');
const png = () => new File([BYTES], 'dot.png', { type: 'image/png' });

const tell = async ({ f }) => ({
  isFile: f instanceof File,
  name: f.name,
  type: f.type,
  base64: Buffer.from(await f.arrayBuffer()).toString('base64'),
});
const told = { isFile: true, name: 'dot.png', type: 'image/png', base64 };

const SCHEMAS = {
  field: { f: field.file({ maxBytes: 10, types: ['image/*'] }) },
  zod: z.object({ f: z.file().max(10).mime(['image/png']) }),
  valibot: v.object({ f: v.pipe(v.file(), v.maxSize(10), v.mimeType(['image/png'])) }),
  arktype: type({ f: 'File' }),
  instance: z.object({ f: z.instanceof(File) }),
};

/** A response that never ends. It tells when it is first read, and when it is cancelled. */
const endless = { pull: vi.fn(), cancel: vi.fn() };
const never = () => new Response(new ReadableStream(endless, { highWaterMark: 0 }));

let program = createProgram('app')
  .command('nested', (c) =>
    c
      .arguments(z.object({ doc: z.object({ scan: z.file() }), all: z.array(z.file()) }))
      .action(({ doc, all }) => [doc.scan, ...all].map(({ name }) => name)),
  )
  .command('relay', (c) =>
    c.action((_, ctx) =>
      ctx.program.eval(['field', '--f', path]).then(({ error }) => error?.code ?? 'read'),
    ),
  )
  .command('settings', (c) => c.arguments({ f: field.file().meta({ env: 'LOGO' }) }).action(tell))
  .command('image', (c) => c.returns(field.file()).action(png))
  .command('csv', (c) =>
    c.action(() => new Response('a,b\n', { headers: { 'content-type': 'text/csv' } })),
  )
  .command('gone', (c) => c.action(() => new Response('gone', { status: 410 })))
  .command('inside', (c) => c.action(() => ({ pages: [png()] })))
  .command('never', (c) => c.action(never))
  .command('nevers', (c) => c.action(() => [never()]))
  .command('huge', (c) => c.runtime({ maxStreamBytes: 3 }).action(png));
for (const [name, schema] of Object.entries(SCHEMAS)) {
  program = program.command(name, (c) => c.arguments(schema).action(tell));
}

const folder = scratch({
  'dot.png': BYTES,
  'big.png': 'x'.repeat(11),
  'a.txt': 'a',
  'app.mjs': `import { createProgram, field } from '${join(root, 'packages/polyverb/dist/index.js')}';
    await createProgram('app').arguments({ f: field.file() }, { positional: ['f'] }).action(({ f }) => f).cli();`,
});
const path = join(folder.path, 'dot.png');
const quiet = { error() {} };
const rest = await listening(program, { runtime: { ...quiet, env: { LOGO: path } } });
const tools = await listeningWith(mcp, program, { runtime: quiet });
const client = await connect(overHttp(tools.url));
afterAll(async () => {
  await client.close();
  await Promise.all([rest.stop(), tools.stop()]);
  folder.remove();
});

const line = (words, runtime) => program.eval(words, { runtime: { cwd: folder.path, ...runtime } });
const post = async (route, init) => {
  const response = await fetch(`${rest.url}/${route}`, { method: 'POST', ...init });
  return { status: response.status, ...(await response.json()) };
};
const form = (...pairs) => {
  const body = new FormData();
  for (const pair of pairs) body.append(...pair);
  return { body };
};
const byModel = async (name, input) => {
  const offered = await program.tools({ runtime: quiet });
  const { result } = await converse('7', offered, [[name, stringifyJson(input)]]);
  const { output, error } = result.steps[0].content.at(-1);
  return {
    output,
    error,
    seen: result.steps[0].response.messages.find(({ role }) => role === 'tool').content[0].output,
  };
};

test.each(Object.keys(SCHEMAS))('%s gives the action the same File everywhere', async (name) => {
  const f = { name: 'dot.png', base64 };
  expect({
    line: (await line([name, '--f', 'dot.png'])).result,
    code: await program.run(name, { f: png() }),
    form: (await post(name, form(['f', png()]))).result,
    json: (await post(name, posting({ f }))).result,
    client: await createClient(rest.url).run(name, { f: png() }),
    mcp: (await client.call(name, { f })).structuredContent,
    ai: (await byModel(name, { f })).output,
  }).toEqual({ line: told, code: told, form: told, json: told, client: told, mcp: told, ai: told });
});

test.each([base64, `data:image/png;base64,${base64}`])('the text %s is a file too', async (f) => {
  expect((await post('zod', posting({ f }))).result).toEqual({ ...told, name: '' });
});

test.each(['field', 'zod', 'valibot'])('%s has its limits held', async (name) => {
  const messageOf = async (file) => (await line([name, '--f', file])).error.message;
  expect(await messageOf('big.png')).toBe('-f must be at most 10 bytes (got "big.png")');
  expect(await messageOf('a.txt')).toMatch(
    /^-f must be of the type image\/.+ \(got "a.txt", which is text\/plain\)$/,
  );
  const big = new File(['x'.repeat(11)], 'big.png');
  const f = { name: 'big.png', base64: btoa('x'.repeat(11)) };
  expect(await post(name, form(['f', big]))).toMatchObject({ status: 413, error: 'limit' });
  expect(await post(name, posting({ f }))).toMatchObject({ status: 413, error: 'limit' });
  expect((await client.call(name, { f }))._meta['polyverb/error'].code).toBe('limit');
  await expect(program.run(name, { f: big })).rejects.toMatchObject({ code: 'validation' });
});

test.each([
  ['nope.png', '-f: there is no such file (got "nope.png")'],
  ['.', '-f must be a file, not a folder (got ".")'],
  ['-', '-f: nothing is piped in (got "-")'],
])('the path %s is refused', async (file, message) => {
  const { error } = await line(['field', '--f', file], {
    stdin: Object.assign([], { isTTY: true }),
  });
  expect([error.message, error.exitCode]).toEqual([message, 2]);
});

test('piped input fills a file, unless it is empty', async () => {
  const piped = createProgram('app')
    .arguments({ f: field.file().optional() }, { stdin: 'f' })
    .action(({ f }) => f?.text());
  const resultOf = async (stdin) => (await piped.eval('', { runtime: { stdin } })).result;
  expect([await resultOf('a'), await resultOf('')]).toEqual(['a', undefined]);
});

test.each([
  [['image/*'], '\x89PNG\r\n', '.png', 'image/png'],
  [['image/png', 'image/jpeg'], '\xff\xd8\xff\xe0', '.jpg', 'image/jpeg'],
  [['image/*'], 'RIFF\n\0\0\0WEBP', '.webp', 'image/webp'],
  [['text/*', '.pdf'], '%PDF-1.7', '.pdf', 'application/pdf'],
  [['text/*', '.pdf'], 'hello', '.txt', 'text/plain'],
  [['.csv'], 'a,b', '.csv', 'text/csv'],
  [['text/csv', '.csv'], 'a,b', '.csv', 'text/csv'],
  [['.parquet'], 'PAR1', '.parquet', 'application/octet-stream'],
])('a field of %j takes %j without a name', async (types, text, extension, type) => {
  const app = createProgram('app')
    .arguments({ f: field.file({ types }) })
    .action(tell);
  const stdin = [Buffer.from(text, 'latin1')];
  expect([
    (await app.eval('--f -', { runtime: { stdin } })).result,
    (await app.invoke('', { f: btoa(text) }, { surface: 'mcp' })).result,
  ]).toMatchObject([
    { name: `stdin${extension}`, type, base64: btoa(text) },
    { name: `file${extension}`, type },
  ]);
});

test.each([
  [['image/*'], 'hello', 'application/octet-stream', /Give the path/],
  [['.csv', '.json'], 'a,b', 'application/octet-stream', /Give the path/],
  [['text/*'], 'a\0', 'application/octet-stream', /Give the path/],
  [['image/png'], 'GIF89a', 'image/gif', /^$/],
])('a field of %j refuses the piped %j', async (types, stdin, type, cure) => {
  const app = createProgram('app')
    .arguments({ f: field.file({ types }) })
    .action(tell);
  const [{ message, suggestions = [] }] = (await app.eval('--f -', { runtime: { stdin } })).error
    .issues;
  expect(message).toContain(`which is ${type})`);
  expect(suggestions.join()).toMatch(cure);
});

test('a prompt takes a path, and refuses one that leads nowhere', async () => {
  const asking = createProgram('app').arguments(SCHEMAS.zod, { interactive: true }).action(tell);
  const refusals = [];
  const prompt = async ({ validate }) => {
    refusals.push(await validate('nope.png'), await validate('dot.png'));
    return 'dot.png';
  };
  const { result } = await asking.eval('', {
    interactive: true,
    runtime: { cwd: folder.path, prompt },
  });
  expect([result, refusals]).toEqual([told, [expect.stringMatching(/no such file/), undefined]]);
});

test('files may stand in lists and objects', async () => {
  const names = ['a.txt', 'dot.png', 'a.txt'];
  const [scan, ...all] = names.map((name) => new File(['x'], name));
  expect((await line('nested --doc.scan a.txt --all dot.png --all a.txt')).result).toEqual(names);
  expect(
    (await post('nested', form(['doc.scan', scan], ...all.map((one) => ['all', one])))).result,
  ).toEqual(names);
});

test('a remote caller cannot name a path, directly or through an action', async () => {
  const f = path;
  expect([
    (await post('arktype', posting({ f }))).error,
    (await post('arktype', form(['f', f]))).error,
    (await post(`arktype?f=${f}`)).error,
    (await post('arktype?f=-')).error,
    (await client.call('arktype', { f }))._meta['polyverb/error'].code,
    (await byModel('arktype', { f })).error.code,
    (await post('relay')).result,
  ]).toEqual(Array(7).fill('validation'));
  expect(await program.run('relay')).toBe('read');
});

test("the server's own settings may name one, and an upload's name is never one", async () => {
  expect((await post('settings')).result).toEqual(told);
  for (const name of ['../../dot.png', 'C:\\x\\dot.png']) {
    expect((await post('field', posting({ f: { name, base64 } }))).result).toEqual(told);
  }
});

test.each([[path], ['-']])('a process takes %s and writes the bytes back', (word) => {
  const run = spawnSync(process.execPath, ['app.mjs', word], { cwd: folder.path, input: BYTES });
  expect([run.stdout, String(run.stderr), run.status]).toEqual([BYTES, '', 0]);
});

test('a returned file is content for a model, and base64 in JSON', async () => {
  const json = { name: 'dot.png', type: 'image/png', base64 };
  expect((await client.call('image')).content).toEqual([
    { type: 'image', data: base64, mimeType: 'image/png' },
  ]);
  expect((await client.call('csv')).content).toEqual([
    { type: 'resource', resource: { uri: 'file:///result', mimeType: 'text/csv', text: 'a,b\n' } },
  ]);
  expect(await byModel('image', {})).toMatchObject({
    output: json,
    seen: { type: 'content', value: [{ type: 'file', mediaType: 'image/png' }] },
  });
  expect((await byModel('csv', {})).seen).toEqual({ type: 'text', value: 'a,b\n' });
  let printed = '';
  await program.eval('inside --json', {
    print: true,
    runtime: { output: (text) => (printed += text) },
  });
  expect([
    JSON.parse(printed),
    (await post('inside')).result,
    (await client.call('inside')).structuredContent,
    (await byModel('inside', {})).output,
  ]).toEqual(Array(4).fill({ pages: [json] }));
});

test('a response that tells of a failure is one everywhere', async () => {
  expect((await line('gone')).exitCode).toBe(1);
  expect((await client.call('gone')).isError).toBe(true);
  expect((await fetch(`${rest.url}/gone`)).status).toBe(410);
});

test('a file that is too large for JSON is refused there, and still a download', async () => {
  expect((await client.call('huge'))._meta['polyverb/error'].code).toBe('limit');
  expect(Buffer.from(await (await fetch(`${rest.url}/huge`)).arrayBuffer())).toEqual(BYTES);
});

test.each(
  Object.entries({
    'a command line': (signal) =>
      program.eval('never --json', { signal, print: true, runtime: { ...quiet, output() {} } }),
    REST: (signal) => post('nevers', { signal }),
    MCP: (signal) => client.call('never', {}, { signal }),
    'the AI SDK': async (abortSignal) => (await program.tools()).never.execute({}, { abortSignal }),
  }),
)('a response is read no further once the caller has left: %s', async (_, call) => {
  const caller = new AbortController();
  endless.cancel.mockClear();
  endless.pull.mockImplementation(() => caller.abort());
  await call(caller.signal).catch(() => {});
  await vi.waitFor(() => expect(endless.cancel).toHaveBeenCalledOnce(), 10_000);
});
