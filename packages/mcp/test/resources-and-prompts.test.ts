import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { mcpHandler } from '@polyverb/mcp';
import { createProgram, field } from 'polyverb';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { icons, library } from './fixtures/library.js';
import { connect, LEGACY, listening, mounted, overHttp } from './support.ts';

async function version1(url) {
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(new StreamableHTTPClientTransport(new URL(url)));
  return client;
}

const names = (list) => list.map(({ name }) => name);

describe.each([
  ['client 2', (url) => connect(overHttp(url))],
  ['client 2, in the older revision', (url) => connect(overHttp(url), { revision: LEGACY })],
  ['client 1', version1],
])('%s', (_, open) => {
  let client = null;
  let server = null;
  beforeAll(async () => {
    server = await listening(library(), { runtime: { error() {} } });
    client = await open(server.url);
  });
  afterAll(async () => {
    await client.close();
    await server.stop();
  });
  const read = async (uri) => (await client.readResource({ uri })).contents;
  const complete = async (ref, name, value, given) =>
    (await client.complete({ ref, argument: { name, value }, context: { arguments: given } }))
      .completion;

  test('lists each command as what it says it is, with its hints', async () => {
    const { tools } = await client.listTools();
    expect(names(tools)).toEqual(['about', 'loans_list', 'loans_renew', 'loans_purge']);
    expect(tools[1].annotations).toEqual({
      readOnlyHint: true,
      destructiveHint: false,
      idempotentHint: true,
      openWorldHint: false,
    });
    const { resources } = await client.listResources();
    expect(names(resources)).toEqual(['about', 'newest', 'broken']);
    expect(resources[0]).toMatchObject({ uri: 'lib://about', title: 'About', icons });
    expect([tools[0].icons, client.getServerVersion().icons]).toEqual([icons, icons]);
    expect(names((await client.listResourceTemplates()).resourceTemplates)).toEqual([
      'book',
      'page',
    ]);
    const { prompts } = await client.listPrompts();
    expect(names(prompts)).toEqual(['review', 'chat']);
    expect(prompts[0].arguments).toEqual([
      { name: 'stars', description: 'How good it is', required: true },
      { name: 'tone', required: false },
      { name: 'word', required: false },
    ]);
    await expect(client.callTool({ name: 'review' })).rejects.toMatchObject({ code: -32602 });
  });

  test.each([
    ['lib://about', 'text/plain', { text: 'Books.' }],
    ['lib://book/7', 'application/json', { text: '{"id":7}' }],
    [
      'lib://book/7?note=a%2Cb%20%C3%A9=&tags=new,old',
      'application/json',
      { text: '{"id":7,"tags":["new","old"],"note":"a,b é="}' },
    ],
    ['lib://book/newest', 'image/png', { blob: 'AQID' }],
    ['lib://page/a/b.md.md', 'text/markdown', { text: '# a/b.md' }],
  ])('reads %s', async (uri, mimeType, body) => {
    expect(await read(uri)).toEqual([{ uri, mimeType, ...body }]);
  });

  test.each([
    ['lib://book/404', -32602, 'there is nothing at'],
    ['lib://book/7/8', -32602, 'Unknown resource'],
    ['lib://book/7?other=1', -32602, 'Unknown resource'],
    ['lib://book/x', -32602, 'id must be'],
    ['lib://book/%zz', -32602, 'id is not percent-encoded'],
    ['lib://book/7?note=a&note=b', -32602, 'note is given twice'],
    ['lib://rota', -32000, 'needs the scope "staff"'],
    ['lib://broken', -32603, 'internal error (id '],
  ])('is told why it cannot read %s', async (uri, code, message) => {
    await expect(read(uri)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(message),
      data: { uri },
    });
  });

  test('gets prompts from text arguments', async () => {
    const get = async (name, given) =>
      (await client.getPrompt({ name, arguments: given })).messages;
    const text = (role, text) => ({ role, content: { type: 'text', text } });
    expect(await get('review', { stars: '4', tone: '' })).toEqual([text('user', 'Be kind: 5')]);
    expect(await get('chat')).toEqual([
      text('user', 'Look:'),
      { role: 'user', content: { type: 'image', data: 'AQID', mimeType: 'image/png' } },
      text('assistant', 'A dot.'),
    ]);
    await expect(get('review')).rejects.toThrow('stars is required');
    await expect(get('review', { stars: '1', key: 'k1' })).rejects.toThrow('key is a secret');
    await expect(get('reveiw')).rejects.toThrow('Did you mean "review"?');
    await expect(get('staff_persn')).rejects.toThrow(/Unknown prompt "staff_persn"\.$/);
  });

  test("completes fields, but no secret and no path of the server's", async () => {
    const review = { type: 'ref/prompt', name: 'review' };
    const book = { type: 'ref/resource', uri: 'lib://book/{id}{?tags,note}' };
    const page = { type: 'ref/resource', uri: 'lib://page/{+path}.md' };
    expect((await complete(review, 'tone', 'K')).values).toEqual(['kind', 'keen']);
    expect((await complete(review, 'word', '', { stars: '4', key: 'k1' })).values).toEqual([
      '{"stars":4}',
    ]);
    expect((await complete(book, 'tags', 'n')).values).toEqual(['new']);
    expect(await complete(book, 'id', '')).toMatchObject({
      values: { length: 100 },
      total: 150,
      hasMore: true,
    });
    expect((await complete(review, 'key', '')).values).toEqual([]);
    expect((await complete(page, 'path', '')).values).toEqual([]);
  });
});

describe('who is calling', () => {
  const ref = { type: 'ref/prompt', name: 'staff_person' };
  const argument = { name: 'name', value: '' };
  const signedIn = (scopes) =>
    library().feature({
      id: 'auth',
      services: {
        auth: {
          issuer: 'http://127.0.0.1',
          open: () => ({
            isDiscovery: () => false,
            identify: () => ({ subject: 'ada', scopes }),
            challenge: () => 'Bearer',
          }),
        },
      },
    });

  test.each([[[]], [['staff']]])(
    'the scopes %o decide what is listed, completed and found',
    async (scopes) => {
      const client = await mounted(signedIn(scopes), { discovery: 'search' });
      const lists = [
        await client.listResources(),
        await client.listResourceTemplates(),
        await client.listPrompts(),
      ];
      const answers = [
        ...lists.map((list) => JSON.stringify(list).includes('staff_')),
        await client.complete({ ref, argument }).then(
          ({ completion }) => completion.total === 1,
          () => false,
        ),
        (await client.call('search_commands', { query: 'salary' })).structuredContent.total === 1,
        JSON.stringify(await client.call('search_commands')).includes('staff_'),
        JSON.stringify(await client.call('describe_command', { command: 'staff_pa' })).includes(
          'staff_pay',
        ),
        !(await client.call('describe_command', { command: 'staff_pay' })).isError,
      ];
      expect(answers).toEqual(answers.map(() => scopes.length > 0));
      expect(lists.map(({ cacheScope }) => cacheScope)).toEqual(lists.map(() => 'private'));
    },
  );

  test.each([
    ['resources/read', { uri: 'lib://person/ada' }],
    ['prompts/get', { name: 'staff_person', arguments: { name: 'ada' } }],
    ['tools/call', { name: 'call_reading_command', arguments: { command: 'staff_pay' } }],
  ])('%s without its scope gets a 403', async (method, params) => {
    const statusWith = async (scopes) => {
      const handler = await mcpHandler(signedIn(scopes), { discovery: 'search' });
      const headers = {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
      };
      const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
      return (await handler(new Request('http://127.0.0.1/mcp', { method: 'POST', headers, body })))
        .status;
    };
    expect([await statusWith([]), await statusWith(['staff'])]).toEqual([403, 200]);
  });

  test('one whom an interceptor turns away gets no completion', async () => {
    const client = await mounted(library(), { context: { user: 'stranger' } });
    const asked = { ref: { ...ref, name: 'review' }, argument: { name: 'tone', value: '' } };
    await expect(client.complete(asked)).rejects.toThrow('sign in first');
  });
});

test('lists may be cached, and what is read may not', async () => {
  const client = await mounted(library(), { listTtl: 5000 });
  expect(await client.listTools()).toMatchObject({ ttlMs: 5000, cacheScope: 'public' });
  expect(await client.readResource({ uri: 'lib://about' })).toMatchObject({
    ttlMs: 0,
    cacheScope: 'private',
  });
  await expect(mcpHandler(library(), { listTtl: -1 })).rejects.toThrow('listTtl must be');
});

test('an older revision is sent no icons or titles', async () => {
  const handler = await mcpHandler(library());
  const headers = {
    'content-type': 'application/json',
    accept: 'application/json, text/event-stream',
  };
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'resources/list' });
  const text = await (
    await handler(new Request('http://127.0.0.1/mcp', { method: 'POST', headers, body }))
  ).text();
  expect(text).toContain('lib://about');
  expect(text).not.toMatch(/icons|title/);
});

test.each([
  [{ resource: 'no scheme' }, 'must be a URI'],
  [{ resource: 'a://{idd}' }, 'did you mean "id"?'],
  [{ resource: 'a://{key}' }, 'hidden or secret'],
  [{ resource: 'a://{#id}' }, 'can have only'],
  [{ resource: 'a://{id}{key}' }, 'needs some text between'],
  [{ resource: 'a://{id}', confirm: 'Sure?' }, 'cannot be a mutation'],
  [{ prompt: true, mutation: true }, 'cannot be a mutation'],
])('%o is left out, and check() says why', async (config, reason) => {
  const fields = { id: field.string(), key: field.string().meta({ secret: true }) };
  const program = createProgram('app').command('bad', (c) =>
    c
      .configure(config)
      .arguments(fields)
      .action(() => 'x'),
  );
  const client = await mounted(program);
  expect(Object.keys(client.getServerCapabilities())).toEqual(['tools']);
  expect(client.log.join('')).toContain(reason);
  expect(await program.check()).toEqual([
    { command: 'bad', message: expect.stringContaining(reason) },
  ]);
});

test('two commands at one URI are an error at start', async () => {
  const at = (c) => c.configure({ resource: 'a://b' }).action(() => 'x');
  const program = createProgram('app').command('one', at).command('two', at);
  await expect(mcpHandler(program)).rejects.toThrow('would both be the resource "a://b"');
});
