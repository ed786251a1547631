import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { TasksClientExtension } from '@modelcontextprotocol/client/ext/tasks';
import { expect, onTestFinished, test } from 'vitest';
import { root, run } from '../../../tests/support/workspace.ts';
import { newFolder, onBothStores, until } from '../../jobs/test/support.ts';
import { bearing, shop } from '../../serve/test/jobs-support.ts';
import { listening as listeningAsRest } from '../../serve/test/support.ts';
import { withTasks } from './fixtures/conformance.js';
import {
  connect,
  fixture,
  LEGACY,
  listening,
  MODERN,
  overHttp,
  overStdio,
  texts,
} from './support.ts';

const newFile = () => join(newFolder(), 'jobs.sqlite');
const quiet = { runtime: { error() {} } };

/** The official client's tasks extension. */
async function tasksOver(transport) {
  const tasks = new TasksClientExtension();
  const client = new Client(
    { name: 'test', version: '1.0.0' },
    { versionNegotiation: { mode: 'auto' }, extensions: [tasks] },
  );
  await client.connect(transport);
  onTestFinished(() => client.close());
  const call = (name, input = {}) => tasks.callTool({ name, arguments: input });
  const start = async (name, input) => (await call(name, input)).task.taskId;
  const end = (id) =>
    until(async () => {
      const task = await tasks.get(id);
      return task.status !== 'working' && task;
    });
  return Object.assign(tasks, { call, start, end });
}

const tasksAt = ({ url }, token) =>
  tasksOver(overHttp(url, token && { requestInit: { headers: bearing(token) } }));

onBothStores((newStore) => {
  test('a background command is a task, with the result of the direct call', async () => {
    const { program, release } = shop(await newStore());
    await using server = await listening(program);
    const tasks = await tasksAt(server);
    expect((await tasks.call('add', { a: 1, b: 2 })).kind).toBe('result');
    const id = await tasks.start('hold');
    await until(async () => (await tasks.get(id)).statusMessage === 'Holding: 1 of 2');
    release();
    const { status, result } = await tasks.waitFor(id);
    expect([status, texts(result)]).toEqual(['completed', ['{"held":true}', 'Let go.']]);

    await using direct = Object.assign(await connect(overHttp(server.url)), {
      [Symbol.asyncDispose]: () => direct.close(),
    });
    for (const name of ['hold', 'letters', 'refuse']) {
      const { content, structuredContent, isError } = await direct.call(name, {});
      const { result } = await tasks.end(await tasks.start(name));
      expect(result.content).toEqual(content);
      expect([result.structuredContent, result.isError]).toEqual([structuredContent, isError]);
    }
  });

  test('a task is cancelled, and fails without telling why', async () => {
    const { program, trace } = shop(await newStore());
    await using server = await listening(program, quiet);
    const tasks = await tasksAt(server);
    const id = await tasks.start('hold');
    await until(async () => (await tasks.get(id)).statusMessage.startsWith('Holding'));
    await tasks.cancel(id);
    expect((await tasks.get(id)).status).toBe('cancelled');
    await until(() => trace.includes('aborted'));
    const crashed = await tasks.end(await tasks.start('crash'));
    expect(crashed).toMatchObject({ status: 'failed', error: { code: -32603 } });
    expect(JSON.stringify(crashed)).not.toContain('private');
  });

  test('a task keeps its caller, and is nobody else’s', async () => {
    const context = ({ auth }) => ({ user: auth.subject });
    const { program, local } = shop(await newStore(), { auth: true, context });
    await using server = await listening(program, { context: () => ({}) });
    const [ann, bob] = [await tasksAt(server, 'a.ann'), await tasksAt(server, 'a.bob')];
    await expect(ann.call('wipe')).rejects.toThrow();
    await expect(ann.call('jobs_list')).rejects.toThrow('Unknown tool');
    expect((await ann.call('through')).result.isError).toBe(true);
    expect(await local.list()).toEqual([]);

    const id = await ann.start('whoami');
    expect((await ann.end(id)).result.structuredContent).toEqual({
      ...{ surface: 'job', origin: 'mcp', remote: true, subject: 'ann' },
      context: { user: 'ann' },
    });
    for (const ask of [() => bob.get(id), () => bob.cancel(id), () => bob.update(id, {})]) {
      await expect(ask()).rejects.toThrow('Task not found');
    }
    const { result } = await ann.end(await ann.start('through', { path: 'wipe' }));
    expect(texts(result)[0]).toContain('insufficient_scope');

    await using rest = await listeningAsRest(program);
    const { job } = await (await fetch(`${rest.url}/web`, { headers: bearing('a.ann') })).json();
    await expect(ann.get(job.id)).rejects.toThrow('Task not found');
  });

  test('over stdio, the next server goes on with a task', async () => {
    const env = { POLYVERB_JOBS: await newStore() };
    const open = () =>
      tasksOver(overStdio([fixture('tasks.js'), 'mcp', 'stdio', ...flags], { env }));
    let flags = ['--no-job-worker'];
    const first = await open();
    const id = await first.start('slow_compute', { seconds: 0, label: 'later' });
    expect((await first.get(id)).statusMessage).toBe('queued');
    await first.client.close();
    flags = [];
    expect(texts((await (await open()).end(id)).result)).toEqual(['Done: later']);
  });
});

test('calls stay direct for an older client, and where no context can be made', async () => {
  const { program, local } = shop(newFile());
  await using server = await listening(program);
  const older = await connect(overHttp(server.url), { revision: LEGACY });
  onTestFinished(() => older.close());
  expect(older.getServerCapabilities()).toEqual({ tools: {} });
  expect((await older.call('whoami', {})).structuredContent.surface).toBe('mcp');
  await using perRequest = await listening(program, { ...quiet, context: () => ({}) });
  const { result } = await (await tasksAt(perRequest)).call('whoami');
  expect(result.structuredContent.surface).toBe('mcp');
  expect(await local.list()).toEqual([]);
});

test('a command that was found by search is a task too', async () => {
  await using server = await listening(shop(newFile()).program, { discovery: 'search' });
  const tasks = await tasksAt(server);
  const id = await tasks.start('call_changing_command', { command: 'letters' });
  expect(texts((await tasks.end(id)).result)).toEqual(['a\nb']);
});

test("the official suite's scenarios pass, but for those that the manual names", async () => {
  const suite = join(root, 'node_modules/@modelcontextprotocol/conformance');
  const read = (...path) => readFileSync(join(...path), 'utf8');
  const scenarios = read(suite, `requirements/${MODERN}.yaml`).match(/(?<=scenario: )tasks-\S+/g);
  await using server = await listening(withTasks(newFile()), quiet);
  const passes = async (scenario) => {
    const cwd = newFolder();
    const options = ['--url', server.url, '--scenario', scenario, '-o', cwd];
    await run(process.execPath, [join(suite, 'dist/index.js'), 'server', ...options], { cwd });
    const checks = JSON.parse(read(cwd, readdirSync(cwd)[0], 'checks.json'));
    const statuses = checks
      .filter(({ id }) => !id.startsWith('wire-schema'))
      .map(({ status }) => status);
    return (
      statuses.includes('SUCCESS') && !checks.some(({ status }) => /FAILURE|WARNING/.test(status))
    );
  };
  const left = [];
  for (const scenario of scenarios) if (!(await passes(scenario))) left.push(scenario);
  const manual = read(root, 'docs/jobs-on-servers.md');
  expect(manual.match(/(?<=^\| `)tasks-[\w-]+/gm)).toEqual(left);
  expect(manual).toContain(`${scenarios.length - left.length} of the ${scenarios.length}`);
}, 180_000);
