import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { program } from './fixtures/app.js';
import { mounted } from './support.ts';

const api = mounted(program);
const ROUTES = ['health', 'help', 'schema', 'openapi', 'docs'];

test('/_health', async () => {
  expect(await api.json('/_health')).toEqual([200, { status: 'ok' }]);
});

test('/_help is Markdown, or JSON by Accept', async () => {
  const markdown = await api.fetch('/_help/users/list');
  expect(markdown.headers.get('content-type')).toContain('text/markdown');
  expect(await markdown.text()).toMatch(/^# app users list\n.*How many at most/s);
  const [, json] = await api.json('/_help/users/list', { headers: { accept: 'application/json' } });
  expect(json.description).toBe('List the users');
});

test('/_schema gives one command, or all below a group', async () => {
  const [, one] = await api.json('/_schema/users/add');
  expect(one).toMatchObject({ type: 'object', required: ['name'] });
  const [, group] = await api.json('/_schema/users');
  expect(group).toEqual({ 'users/list': expect.any(Object), 'users/add': one });
});

test('they tell nothing of what is out of reach', async () => {
  for (const path of ['/_help', '/_help/echo', '/_schema', '/_openapi']) {
    const text = await (await api.fetch(path)).text();
    expect(text).toContain('echo');
    expect(text).not.toMatch(/unlisted|closed|mcp|--format|--key|"key"/);
  }
  for (const path of ['/_help/unlisted', '/_schema/closed', '/_help/serve', '/_health/x']) {
    expect([path, (await api.fetch(path)).status]).toEqual([path, 404]);
  }
});

test.each([
  ...['health', 'help', 'schema', 'docs'].map((name) => [{ [name]: false }, [name]]),
  [{ openapi: false }, ['openapi', 'docs']],
  [false, ROUTES],
])('builtins: %o turns off %o', async (builtins, expected) => {
  const { fetch } = mounted(program, { builtins });
  const off = [];
  for (const name of ROUTES) if ((await fetch(`/_${name}`)).status === 404) off.push(name);
  expect(off).toEqual(expected);
});

test('builtins refuses a name that it lacks, and a page without its document', () => {
  expect(() => mounted(program, { builtins: { openApi: false } })).toThrow('(got "openApi")');
  expect(() => mounted(program, { builtins: { openapi: false, docs: true } })).toThrow('docs off');
});

test('a 404 points to those that are on', async () => {
  const advice = async (builtins) =>
    (await mounted(program, { basePath: '/v1', builtins }).json('/v1/swagger'))[1].suggestions;
  expect(await advice({ openapi: false })).toEqual([
    'The API is described at /v1/_help, /v1/_schema.',
  ]);
  expect(await advice(false)).toBeUndefined();
});

test("the program's own command wins, and needs the token", async () => {
  const app = createProgram('app').command('_health', (c) => c.action(() => 'mine'));
  expect((await mounted(app).json('/_health'))[1].result).toBe('mine');
  expect((await mounted(app, { token: 'sesame' }).fetch('/_health')).status).toBe(401);
});

test('a command that cannot be built is reported, and hides no other', async () => {
  const app = createProgram('app')
    .lazy('broken', {}, () => Promise.reject(new Error('no such module')))
    .command('fine', (c) => c.action(() => 1));
  const { json, log } = mounted(app);
  expect(Object.keys((await json('/_openapi'))[1].paths)).toEqual(['/fine']);
  expect(log).toEqual([expect.stringContaining('"app broken" is left out')]);
});
