import { createHash } from 'node:crypto';
import { chmodSync, readFileSync } from 'node:fs';
import { fromMcp } from '@polyverb/connect';
import { mcp } from '@polyverb/mcp';
import { createProgram } from 'polyverb';
import { afterAll, expect, test, vi } from 'vitest';
import { listeningWith } from '../../../tests/support/servers.ts';
import { root, run } from '../../../tests/support/workspace.ts';
import { approve, realIssuer } from '../../auth/test/provider.ts';
import { tasks } from '../../auth/test/support.ts';
import { openDesk } from '../../toolbox/test/desk.ts';
import { programOf } from './support.ts';

const issuer = await realIssuer(() => 'tasks', ['offline_access']);
const server = await listeningWith(mcp, tasks({ issuer: issuer.url, audience: 'tasks' }));
afterAll(() => Promise.all([issuer.stop(), server.stop()]));

const goBack = (page, query) => fetch(`${new URL(page).searchParams.get('redirect_uri')}?${query}`);
const asAda = async (page) => goBack(page, await approve(page, 'ada'));

/** A desk whose `BROWSER` notes the page. `signingIn` signs in there while its work runs. */
function withBrowser() {
  const desk = openDesk();
  desk.write('.', { browser: `#!/bin/sh\necho "$1" >> '${desk.path('pages')}'\n`, pages: '' });
  chmodSync(desk.path('browser'), 0o755);
  desk.env.BROWSER = desk.path('browser');
  const pages = () => desk.read('pages').split('\n').slice(0, -1);
  async function signingIn(work) {
    await expect.poll(pages, { timeout: 30_000 }).toHaveLength(1);
    await asAda(pages()[0]);
    return work;
  }
  return { ...desk, pages, signingIn };
}

test('add signs in once; the vault keeps the tokens, and they are renewed', async () => {
  const { ok, polyverb, signingIn, pages, read } = withBrowser();
  await signingIn(ok(['add', '--mcp', server.url, '--name', 'tasks']));
  expect(Object.fromEntries(new URL(pages()[0]).searchParams)).toMatchObject({
    code_challenge_method: 'S256',
    redirect_uri: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/callback$/),
    resource: server.url,
  });
  expect(JSON.parse(await ok('run tasks whoami --json')).subject).toBe('ada');

  const [name] = /MCP_\w+/.exec(await ok('secrets list'));
  const stored = async () => JSON.parse(await ok(['secrets', 'get', name]));
  const first = await stored();
  const { access_token, refresh_token } = first.kept.tokens;
  expect(read('project/polyverb.lock') + read('home/.polyverb/secrets.json')).not.toContain(
    refresh_token,
  );
  await ok(['secrets', 'set', name], {
    input: JSON.stringify(first).replace(access_token, 'worn-out'),
  });
  expect(await ok('run tasks list')).toContain('milk');
  expect((await stored()).kept.tokens.access_token).not.toMatch(`worn-out`);
  expect(pages()).toHaveLength(1);

  await ok(['secrets', 'remove', name]);
  const { code, stderr } = await polyverb('run tasks list --no-interactive');
  expect([code, stderr]).toEqual([1, expect.stringContaining('needs you to sign in')]);
}, 120_000);

test('a program that uses polyverb/connect signs in on its first run alone', async () => {
  const { env, signingIn, pages } = withBrowser();
  const code = `import { fromMcp } from 'polyverb/connect'; import { createProgram } from 'polyverb';
    console.log((await createProgram('app').extend(await fromMcp({ url: '${server.url}' })).run('whoami')).subject);`;
  const start = () =>
    run(process.execPath, ['--input-type=module', '-e', code], { cwd: root, env });
  expect((await signingIn(start())).stdout).toBe('ada\n');
  expect([await start(), pages().length]).toEqual([{ code: 0, stdout: 'ada\n', stderr: '' }, 1]);
}, 120_000);

test('a header takes the place of the sign-in, with its secret from a variable', async () => {
  await using guarded = await listeningWith(
    mcp,
    createProgram('guarded').command('hi', (c) => c.action(() => 'hello')),
    { token: 'made-up-token-of-some-length' },
  );
  const { ok, polyverb, read } = openDesk();
  const env = { API_TOKEN: 'made-up-token-of-some-length' };
  await ok(
    [
      'add',
      '--mcp',
      guarded.url,
      '--name',
      'api',
      '--header',
      `Authorization: Bearer $\{API_TOKEN}`,
    ],
    { env },
  );
  expect(read('project/polyverb.lock')).not.toContain('made-up');
  expect(await ok('run api hi', { env })).toBe('hello');
  expect((await polyverb('run api hi', { env: { API_TOKEN: 'wrong' } })).stderr).toContain('401');
}, 120_000);

test('only the redirect of the sign-in that was started is taken', async () => {
  const open = vi.fn(async (page) => {
    expect((await goBack(page, 'code=other&state=guessed')).status).toBe(400);
    await asAda(page);
  });
  const program = await programOf({ url: server.url, signIn: { open, scopes: ['tasks:read'] } });
  const callers = await Promise.all([program.run('whoami'), program.run('whoami')]);
  expect(callers.map(({ scopes }) => scopes)).toEqual([['tasks:read'], ['tasks:read']]);
  expect(open).toHaveBeenCalledOnce();
});

test('a refusal in the browser is an error that repeats it', async () => {
  const open = (page) =>
    goBack(page, `error=access_denied&state=${new URL(page).searchParams.get('state')}`);
  await expect(fromMcp({ url: server.url, signIn: { open } })).rejects.toMatchObject({
    code: 'sign_in_failed',
    message: expect.stringContaining('access_denied'),
  });
});

test('a tool that needs more scopes asks for them, and keeps those it had', async () => {
  const { ok, polyverb, signingIn, write, pages } = withBrowser();
  await signingIn(ok(['add', '--mcp', server.url, '--name', 'tasks']));
  await ok(['secrets', 'remove', /MCP_\w+/.exec(await ok('secrets list'))[0]]);
  write('.', { pages: '' });
  const wiping = polyverb('run tasks admin-wipe');
  await expect.poll(pages, { timeout: 30_000 }).toHaveLength(1);
  const narrow = new URL(pages()[0]);
  narrow.searchParams.set('scope', 'tasks:read');
  await asAda(narrow);
  await expect.poll(pages, { timeout: 30_000 }).toHaveLength(2);
  expect(new URL(pages()[1]).searchParams.get('scope').split(' ')).toEqual(
    expect.arrayContaining(['tasks:read', 'tasks:write', 'admin']),
  );
  await asAda(pages()[1]);
  expect((await wiping).stdout).toBe('wiped\n');
}, 120_000);

test('a stored sign-in of version 1 still opens', async () => {
  const stored = readFileSync(new URL('fixtures/stored/sign-in-1.json', import.meta.url), 'utf8');
  await using guarded = await listeningWith(
    mcp,
    createProgram('guarded').command('hi', (c) => c.action(() => 'hello')),
    { token: 'made-up-token-of-some-length' },
  );
  const digest = createHash('sha256').update(guarded.url).digest('hex').slice(0, 16).toUpperCase();
  const read = async () => new Map([[`MCP_127_0_0_1_${digest}`, stored]]);
  const vault = createProgram('keeper').feature({ id: 'vault', services: { vault: { read } } });
  expect(await (await programOf({ url: guarded.url, signIn: { vault } })).run('hi')).toBe('hello');
});
