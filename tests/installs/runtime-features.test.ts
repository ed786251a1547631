import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listeningProcess } from '../support/servers.ts';
import { run, scratch } from '../support/workspace.ts';
import { fileOf, OLDEST, options, RUNTIMES } from './runtimes.ts';

const says = (stdout) => ({ code: 0, stdout, stderr: '' });

describe.each(RUNTIMES)('on $name', (runtime) => {
  const file = fileOf(runtime);
  const words = (...args) => [...runtime.words, 'features.js', ...args];
  const having = (env) => ({ ...options, env: { ...options.env, ...env } });
  const app = (args, env) => run(file, words(...args), having(env));
  const server = (command, env) =>
    listeningProcess(words(command), { ...having(env), execPath: file });

  test('a file comes in and goes out, on the command line and over REST', async () => {
    using folder = scratch({ 'note.txt': 'hello' });
    expect(await app(['shout', '--note', join(folder.path, 'note.txt')])).toEqual(says('HELLO'));

    await using rest = await server('serve');
    const upload = (text) => {
      const body = new FormData();
      body.set('note', new File([text], 'note.txt'));
      return fetch(new URL('/shout', rest.url), { method: 'POST', body });
    };
    const reply = await upload('hello');
    expect(reply.headers.get('content-disposition')).toContain('filename="note.txt"');
    expect(await reply.text()).toBe('HELLO');
    expect((await upload('x'.repeat(101))).status).toBe(413);
  });

  test('a timeout ends the process', async () => {
    expect((await app(['linger'])).code).toBe(124);
  });

  test('a caller signs in', async () => {
    await using rest = await server('serve', { TOKEN: 'right' });
    const whoami = (token) =>
      fetch(new URL('/whoami', rest.url), { headers: { authorization: `Bearer ${token}` } });
    expect(await (await whoami('right')).json()).toEqual({ ok: true, result: 'ada' });
    expect((await whoami('wrong')).status).toBe(401);
  });

  test('a job runs in a process of its own, or the error names the Node for it', async () => {
    using home = scratch();
    const jobs = (...args) => app(['jobs', ...args], { POLYVERB_HOME: home.path });
    const { stdout, stderr } = await jobs('start', 'echo', '--text', 'later');
    if (runtime === OLDEST) expect(stderr).toContain('jobs in SQLite need Node 22.13');
    else expect(await jobs('wait', stdout.trim())).toEqual(says('later\n'));
  });

  test("an OpenAPI document's operation is called", async () => {
    await using rest = await server('serve');
    const args = ['api', 'far', 'echo', '--text', 'far', '--format', 'jsonl'];
    expect(await app(args, { SERVER: rest.url })).toEqual(says('{"ok":true,"result":"far"}\n'));
  });

  test("an MCP server's tool is called over HTTP", async () => {
    await using mcp = await server('mcp');
    const args = ['hosted', 'echo', '--text', 'far'];
    expect(await app(args, { SERVER: mcp.url })).toEqual(says('far\n'));
  });

  test("an MCP server's tool is called over stdio, and the program ends", async () => {
    const CHILD = JSON.stringify([file, ...runtime.words, 'app.js', 'mcp', 'stdio']);
    expect(await app(['child', 'greet', '--name', 'near'], { CHILD })).toEqual(
      says('Hello, near!\n'),
    );
  });
});
