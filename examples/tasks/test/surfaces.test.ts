import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { connect, overHttp, overStdio } from '../../../packages/mcp/test/support.ts';
import { listeningProcess } from '../../../tests/support/servers.ts';
import { keys, openTerminal } from '../../../tests/support/terminal.ts';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { ALL_BUILDS, mainOf } from './builds.ts';

// Each test reaches code that loads on demand, which is where a bundler can lose something.
describe.each(ALL_BUILDS)('%s', (build) => {
  let main: string;
  let folder: ReturnType<typeof scratch>;
  let place: { cwd: string; env: Record<string, string> };
  const tasks = (...words) => run(process.execPath, [main, ...words], place);

  beforeAll(async () => {
    main = await mainOf(build);
  });
  beforeEach(() => {
    folder = scratch();
    place = { cwd: folder.path, env: { HOME: folder.path, TMPDIR: folder.path } };
  });
  afterEach(() => folder.remove());

  test('the command line, with config, YAML, wide letters, help and Tab', async () => {
    writeFileSync(join(folder.path, 'my.yaml'), 'add:\n  priority: high\n');
    const added = await tasks('add', '牛乳', '--config', 'my.yaml', '--format', 'yaml');
    expect(added).toMatchObject({ stderr: '', stdout: expect.stringContaining('priority: high') });
    expect((await tasks('list')).stdout).toContain(' 1  牛乳   high');
    expect((await tasks('add', '--help')).stdout).toContain('How urgent it is');
    expect((await tasks('--__complete=fish', '--line=tasks done ')).stdout).toContain('1\t牛乳');
  });

  test('the REPL, with a prompt and an Ink view', async () => {
    using repl = openTerminal(process.execPath, [main, 'repl'], place);
    await repl.waitFor('tasks>');
    repl.type('add', keys.enter);
    await repl.waitFor('What to do');
    repl.type('Buy milk', keys.enter);
    await repl.waitFor(/priority: normal[\s\S]*tasks>$/);
    repl.type('board', keys.enter);
    await repl.waitFor('› 1 Buy milk');
    repl.type(keys.space);
    await repl.waitFor('done (1)');
    repl.type('q');
    await repl.waitFor(/tasks>$/);
    repl.type(keys.ctrlD);
    expect(await repl.exited()).toBe(0);
  });

  test('MCP, over HTTP and stdio', async () => {
    await using server = await listeningProcess([main, 'mcp'], place);
    const first = await connect(overHttp(server.url));
    await first.call('add', { title: 'Buy milk' }).finally(() => first.close());
    const second = await connect(overStdio([main, 'mcp', 'stdio'], place));
    const { structuredContent } = await second.call('list').finally(() => second.close());
    expect(structuredContent).toMatchObject({ result: [{ title: 'Buy milk' }] });
  });

  test('REST, with its reference', async () => {
    await using server = await listeningProcess([main, 'serve'], place);
    const get = (path) => fetch(new URL(path, server.url));
    expect(await (await get('/list')).json()).toEqual({ ok: true, result: [] });
    expect((await (await get('/_openapi')).json()).paths).toHaveProperty(['/add']);
    const [, script] = /<script src="(.*?)"/.exec(await (await get('/_docs')).text());
    expect(await (await get(script)).text()).toContain('createApiReference');
  });
});
