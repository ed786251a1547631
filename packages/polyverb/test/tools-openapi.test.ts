import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reference } from '../../connect/test/support.ts';
import { connect, overStdio } from '../../mcp/test/support.ts';
import { bodyOf, documentOf, json, serving } from '../../openapi/test/support.ts';
import { bin, openDesk } from '../../toolbox/test/desk.ts';

const issue = { $ref: 'issue.json' };
const state = { name: 'state', in: 'query', schema: { enum: ['open', 'closed'] } };
const list = {
  operationId: 'issues/list',
  tags: ['issues'],
  summary: 'List issues',
  parameters: [state],
};
const create = { operationId: 'issues/create', tags: ['issues'], ...bodyOf(issue) };

/** A project with a document whose server is on loopback, and answers with what it was asked. */
async function project(more = {}) {
  const server = await serving(({ url, body }) => json({ url, body }));
  const desk = openDesk();
  const save = (paths, url = server.url, title = { type: 'string' }) =>
    desk.write('project', {
      'api.json': JSON.stringify(documentOf(paths, { servers: [{ url }], ...more }), null, 2),
      'issue.json': JSON.stringify({ properties: { title, parent: issue } }),
    });
  save({ '/{repo}/issues': { get: list, post: create }, '/ping': { get: {} } });
  return { ...desk, server, save };
}

const ADD = 'add --openapi api.json --name hub';

test("a document is a tool that runs without its file, with its own secret and no other's", async () => {
  const { ok, polyverb, pins, path, server } = await project();
  expect(await ok(ADD)).toContain('Added hub 1');
  expect(pins().hub).toMatchObject({
    source: expect.stringMatching(/^openapi:.*api.json$/),
    baseUrl: `${server.url}/`,
  });
  for (const file of ['api.json', 'issue.json']) rmSync(path('project', file));

  await ok('secrets set AUTH_TOKEN', { input: 'of-another' });
  expect(JSON.parse(await ok('run hub issues list shop --state open --json')).url).toBe(
    '/shop/issues?state=open',
  );
  await ok('secrets set HUB_TOKEN', { input: 'from-the-vault' });
  await ok('run hub issues create shop --title Hi');
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    'Bearer from-the-vault',
  ]);

  const refused = await polyverb(
    'run hub issues create shop --parent {"parent":{"parent":{"title":1}}}',
  );
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('title must be a string'),
  });
});

test('help and Tab ask no server, where the document is a URL too', async () => {
  const { ok, read } = await project();
  const files = await serving(({ url }) => new Response(read(`project${url}`)));
  await ok(`add --openapi ${files.url}/api.json --name hub`);
  files.requests.length = 0;
  expect(await ok('run hub issues --help')).toMatch(/list +List issues/);
  expect(await ok('run hub issues create --help')).toMatch(/--title[\s\S]*HUB_TOKEN/);
  const tab = await ok([
    '--__complete=bash',
    '--line=polyverb run hub issues list a --state ',
    '--word=',
  ]);
  expect(tab.split('\0')).toEqual(expect.arrayContaining(['open', 'closed']));
  const names = await ok(['--__complete=bash', '--line=polyverb run h', '--word=h']);
  expect(names.split('\0')).toContain('hub');
  expect(files.requests).toEqual([]);
});

test('update says which commands changed, and keeps the pinned base URL', async () => {
  const { ok, save, server } = await project();
  const other = await serving();
  await ok(ADD);
  expect(await ok('update')).toContain('up to date');
  save({ '/{repo}/issues': { get: list, post: create }, '/pong': { get: {} } }, other.url, {
    type: 'integer',
  });
  expect(JSON.parse(await ok('update hub --json'))[0].commands).toEqual({
    added: ['get-pong'],
    changed: ['issues create'],
    removed: ['get-ping'],
  });
  await ok('run hub get-pong');
  expect([server.requests.length, other.requests.length]).toEqual([1, 0]);
});

test('install makes the tool again from the lockfile, unless a file has changed', async () => {
  const { ok, polyverb, path, read, write } = await project();
  const other = await serving();
  await ok(`${ADD} --base-url ${other.url}/v2`);
  const forget = () => rmSync(path('project/.polyverb/packages'), { recursive: true });
  forget();
  write('project', { 'api.json': read('project/api.json').replaceAll('\n', '\r\n') });
  await ok('install');
  await ok('run hub get-ping');
  expect(other.requests[0].url).toBe('/v2/ping');
  forget();
  write('project', { 'issue.json': '{}' });
  expect((await polyverb('install')).stderr).toContain('integrity');
});

test('a document without a server or an operation is not added', async () => {
  const { polyverb, save, exists } = await project();
  save({ '/ping': { get: {} } }, '/v1');
  expect((await polyverb(ADD)).stderr).toContain('Add --base-url');
  save({ '/ping': { get: { parameters: 1 } } });
  expect((await polyverb(ADD)).stderr).toMatch(/GET \/ping is left out[\s\S]*has no operation/);
  expect(exists('project/polyverb.lock')).toBe(false);
});

test('the tool is served, and is a step in a routine, with the headers that it was added with', async () => {
  const { ok, write, path, env, server } = await project();
  const secret = { OWN_KEY: 'a-secret' };
  await ok([...ADD.split(' '), '--header', `X-Key: $\{OWN_KEY}`], { env: secret });
  const step = {
    id: 'make',
    type: 'tool',
    package: 'hub',
    command: 'issues create',
    capture: 'json',
  };
  const steps = [{ ...step, args: { repo: 'shop', title: 'Hi' } }];
  const routine = { version: 1, name: 'file', steps, result: '{{steps.make.json.body}}' };
  write('project/.polyverb/routines', { 'file.routine.json': JSON.stringify(routine) });
  expect(JSON.parse(await ok('routines run file', { env: secret })).result).toBe('{"title":"Hi"}');

  const place = { cwd: path('project'), env: { ...env, ...secret } };
  const client = await connect(overStdio([bin, 'mcp', 'stdio'], place));
  const reply = await client.call('hub_issues_list', { repo: 'a/b' });
  await client.close();
  expect(reply.structuredContent.url).toBe('/a%2Fb/issues');
  expect(server.requests.map(({ headers }) => headers['x-key'])).toEqual(['a-secret', 'a-secret']);
});

test('one routine chains the API, an MCP server and a local program', async () => {
  const { ok, polyverb, write } = await project();
  await ok(ADD);
  await ok(['add', '--mcp', `node '${reference('filesystem')}' .`, '--name', 'files']);
  const tool = (id, name, command, args, capture = 'json') => ({
    ...{ id, type: 'tool', package: name },
    ...{ command, args, capture },
  });
  const steps = [
    tool('ask', 'hub', 'issues list', { repo: 'a b', state: 'open' }),
    tool('save', 'files', 'write-file', { path: 'url', content: '{{steps.ask.json.url}}\u202e' }),
    { id: 'read', type: 'exec', cmd: 'cat', args: ['url'], capture: 'text' },
    tool('show', 'files', 'read-text-file', { path: 'url' }, 'inherit'),
  ];
  const routine = { version: 1, name: 'chain', steps, result: '{{steps.read.stdout}}' };
  write('project/.polyverb/routines', { 'chain.routine.json': JSON.stringify(routine) });
  const { stdout, stderr } = await polyverb('routines run chain');
  expect(JSON.parse(stdout).result).toBe('/a%20b/issues?state=open\u202e');
  expect(stderr).toContain('state=open\\u202e');
});
