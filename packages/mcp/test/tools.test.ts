import { content, mcpHandler, withMcp } from '@polyverb/mcp';
import { createProgram, field } from 'polyverb';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { connect, mounted, overHttp, texts } from './support.ts';

const one = (build) => createProgram('app').command('run', build);

async function resultOf(build) {
  const client = await mounted(one(build));
  const [{ outputSchema }] = (await client.listTools()).tools;
  const result = await client.call('run');
  return { ...result, texts: texts(result), outputSchema, log: client.log.join('') };
}

test('a tool has a title, a description, one flat object and annotations', async () => {
  const Target = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('file'), path: z.string() }),
    z.object({ kind: z.literal('url'), url: z.string(), key: z.string().meta({ secret: true }) }),
  ]);
  const program = createProgram('app')
    .command('db', (db) =>
      db.command('drop', (c) =>
        c
          .configure({ title: 'Drop', description: 'Drop it', mutation: true })
          .arguments(Target)
          .action(() => {}),
      ),
    )
    .command('read', (c) => c.configure({ mutation: false }).action(() => {}))
    .command('other', (c) => c.action(() => {}));
  const [drop, read, other] = (await (await mounted(program, { separator: '.' })).listTools())
    .tools;
  expect(drop).toMatchObject({
    name: 'db.drop',
    title: 'Drop',
    description: 'Drop it',
    inputSchema: { type: 'object', required: ['kind'] },
    annotations: { destructiveHint: true, readOnlyHint: false },
  });
  expect(Object.keys(drop.inputSchema.properties)).toEqual(['kind', 'path', 'url']);
  expect(read.annotations).toEqual({ destructiveHint: false, readOnlyHint: true });
  expect([other.title, other.annotations]).toEqual(['other', undefined]);
});

test('a clash of names is an error at start', async () => {
  const program = createProgram('app')
    .command('a_b', (c) => c.action(() => {}))
    .command('a', (a) => a.command('b', (c) => c.action(() => {})));
  await expect(mcpHandler(program)).rejects.toThrow('would both be the tool "a_b"');
});

test('a command that cannot be published is reported once, and hides no other', async () => {
  const program = one((c) => c.action(() => {})).lazy('broken', {}, () =>
    Promise.reject(new Error('gone')),
  );
  const client = await mounted(program);
  await client.call('run');
  expect((await client.listTools()).tools.map((tool) => tool.name)).toEqual(['run']);
  expect(client.log).toEqual([expect.stringMatching(/^warning: "app broken" is left out: .*gone/)]);
  await expect(client.call('rnu')).rejects.toThrow('Did you mean "run"?');
});

test.each([
  [undefined, []],
  ['', []],
  [null, ['null']],
  [0, ['0']],
  [false, ['false']],
  [10n, ['10']],
  [new Date(0), ['1970-01-01T00:00:00.000Z']],
  [['a', 1], ['["a",1]']],
])('%o is only text', async (value, expected) => {
  const result = await resultOf((c) => c.action(() => value));
  expect([result.texts, result.structuredContent]).toEqual([expected, undefined]);
});

const Item = z.object({ id: z.number() });

test.each([
  ['an object', Item, { id: 1 }, { id: 1 }],
  ['a union of objects', z.union([Item, z.object({ no: z.string() })]), { id: 1 }, { id: 1 }],
  ['a string', z.string(), 'a', { result: 'a' }],
  ['a date', z.date(), new Date(0), { result: '1970-01-01T00:00:00.000Z' }],
  ['null', Item.nullable(), null, { result: null }],
  ['a nullable object', Item.nullable(), { id: 1 }, { result: { id: 1 } }],
  ['an optional object', Item.optional(), { id: 1 }, { result: { id: 1 } }],
  ['nothing', Item.optional(), undefined, {}],
  ['void', z.void(), undefined, {}],
])('under .returns(), %s fits the output schema', async (_name, schema, value, expected) => {
  const result = await resultOf((c) => c.returns(schema).action(() => value));
  expect(result.outputSchema.type).toBe('object');
  expect(result.structuredContent).toEqual(expected);
});

test('an object that only looks like content is data', async () => {
  const value = { content: [{ type: 'text', text: 'a' }] };
  expect((await resultOf((c) => c.action(() => value))).structuredContent).toEqual(value);
});

test('a stream of lines is one text, and a stream of content is all of its parts', async () => {
  const streaming = (items) => (c) =>
    c.action(async function* () {
      yield* items;
    });
  expect((await resultOf(streaming(['a', 'b']))).texts).toEqual(['a\nb']);
  expect((await resultOf(streaming([content('a', 'b'), 'c']))).texts).toEqual(['a', 'b', 'c']);
});

test('a stream that the output schema could not foresee is logged as a mistake', async () => {
  const result = await resultOf((c) =>
    c.returns(Item).action(() => ReadableStream.from([{ id: 1 }])),
  );
  expect(result.isError).toBe(true);
  expect(result.log).toContain('must be an async generator');
});

test('setExitCode makes an error that still has the result', async () => {
  const result = await resultOf((c) =>
    c.returns(Item).action((_args, ctx) => {
      ctx.setExitCode(3);
      return { id: 1 };
    }),
  );
  expect(result).toMatchObject({
    isError: true,
    structuredContent: { id: 1 },
    _meta: { 'polyverb/exitCode': 3 },
  });
});

test('an unexpected throw tells the caller nothing but an id', async () => {
  const result = await resultOf((c) =>
    c.action(() => {
      console.log('connecting');
      throw new Error('password=hunter2');
    }),
  );
  const { id } = result._meta['polyverb/error'];
  expect(result.texts).toEqual([`Error (internal): internal error (id ${id})`]);
  expect(result.log).toContain(`connecting\nerror ${id} in "run": Error: password=hunter2`);
});

test('a result that JSON cannot hold is an unexpected failure', async () => {
  const loop = {};
  loop.self = loop;
  const result = await resultOf((c) => c.action(() => loop));
  expect(result.texts).toEqual([expect.stringContaining('internal error')]);
});

test('what an action prints follows its result, and warnings stay on the server', async () => {
  const result = await resultOf((c) =>
    c.action((_args, ctx) => {
      console.log('one');
      ctx.out.log('two');
      console.error('three');
      return 'result';
    }),
  );
  expect([result.texts, result.log]).toEqual([['result', 'one\ntwo'], 'three\n']);
});

test('progress only increases, whatever the action counts', async () => {
  const client = await mounted(
    one((c) =>
      c.action((_args, ctx) => {
        ctx.progress.update('starting');
        ctx.progress.update('still starting');
        for (const total of [2, 3]) {
          const bar = ctx.out.progress({ total });
          bar.increment();
          bar.done();
        }
      }),
    ),
  );
  const seen = [];
  await client.call('run', {}, { onprogress: (progress) => seen.push(progress) });
  expect(
    seen.map(({ progress, total, message }) => message ?? `${Math.round(progress)}/${total}`),
  ).toEqual(['starting', 'still starting', '0/2', '1/2', '2/2', '2/5', '3/5', '5/5']);
  expect(seen.slice(1).every((next, index) => next.progress > seen[index].progress)).toBe(true);
});

test('an endless stream that never waits can still be cancelled', async () => {
  const cleanup = vi.fn();
  const client = await mounted(
    one((c) =>
      c.cleanup(cleanup).action(async function* () {
        setTimeout(() => controller.abort());
        while (true) yield 1;
      }),
    ),
  );
  const controller = new AbortController();
  await expect(client.call('run', {}, { signal: controller.signal })).rejects.toThrow();
  await vi.waitFor(() => expect(cleanup).toHaveBeenCalled(), 30_000);
  expect(cleanup.mock.calls[0][0].error.code).toBe('cancelled');
});

test('the trace context comes from the message, or else from the headers', async () => {
  const program = one((c) => c.action((_args, ctx) => ({ ...ctx.metadata, on: ctx.surface })));
  const client = await mounted(program, { headers: { traceparent: 'header', tracestate: 'a=1' } });
  expect((await client.call('run')).structuredContent).toEqual({
    traceparent: 'header',
    tracestate: 'a=1',
    on: 'mcp',
  });
  const own = await client.callTool({ name: 'run', _meta: { traceparent: 'message' } });
  expect(own.structuredContent).toEqual({ traceparent: 'message', on: 'mcp' });
});

test('content reads as lines in a terminal, and has base64 in JSON', async () => {
  const bytes = new Uint8Array([0, 1, 2, 3]).subarray(1);
  const program = one((c) =>
    c.action(() =>
      content(
        'Here:',
        { type: 'audio', data: bytes, mimeType: 'audio/wav' },
        { type: 'resource', resource: { uri: 'app://a', blob: bytes } },
        { type: 'resource_link', uri: 'app://b', name: 'b' },
      ),
    ),
  );
  const printed = async (line) => {
    let text = '';
    await program.eval(line, { print: true, runtime: { output: (more) => (text += more) } });
    return text;
  };
  expect(await printed('run')).toBe(
    'Here:\n[audio/wav, 3 bytes]\n[app://a, 3 bytes]\nb: app://b\n',
  );
  expect(JSON.parse(await printed('run --json')).content[2].resource.blob).toBe('AQID');
});

test('builtins can drop the command', async () => {
  expect(await createProgram('app').find('mcp')).toBeDefined();
  expect(await createProgram('app', { builtins: { mcp: false } }).find('mcp')).toBeUndefined();
});

test('withMcp can give the command more options, and another program to serve', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const program = createProgram('host').extend(
    withMcp({
      onListen: resolve,
      fields: { say: field.string() },
      program: ({ say }) => one((c) => c.action(() => say)),
    }),
  );
  const { result } = await program.eval(['mcp', 'config', '--say', 'a b', '--json']);
  const words = result.mcpServers.host.args;
  const again = await program.parse(words.slice(words.lastIndexOf('mcp')));
  expect(again.args).toMatchObject({ mode: 'stdio', say: 'a b' });

  const controller = new AbortController();
  const serving = program.eval('mcp --port 0 --say hi', { signal: controller.signal });
  const client = await connect(overHttp((await promise).url));
  expect(texts(await client.call('run'))).toEqual(['hi']);
  controller.abort();
  await Promise.all([client.close(), serving]);
});
