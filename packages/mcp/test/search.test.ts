import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { root, run } from '../../../tests/support/workspace.ts';
import { library } from './fixtures/library.js';
import { connect, fixture, listening, mounted, overStdio, texts } from './support.ts';

const searching = (program, options) => mounted(program, { discovery: 'search', ...options });

test('the list is four tools in under 3 kB, whatever the program', async () => {
  let program = createProgram('big').configure({ description: '𠮷'.repeat(5000) });
  for (let n = 0; n < 200; n++) program = program.command(`c${n}`, (c) => c.action(() => n));
  const client = await searching(program);
  const list = await client.listTools();
  expect(list.tools.map(({ annotations }) => annotations.readOnlyHint)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(Buffer.byteLength(JSON.stringify(list.tools))).toBeLessThan(3000);
  const page = (await client.call('search_commands', { offset: 198 })).structuredContent;
  expect(page).toMatchObject({ total: 200, commands: [{ command: 'c198' }, { command: 'c199' }] });
});

test.each([
  ['delete all loans', 'loans_purge'],
  ['which book is borowed', 'loans_list'],
  ['ren', 'loans_renew'],
  ['loansList', 'loans_list'],
  ['salary', undefined],
])('"%s" finds %s first', async (query, best) => {
  const { structuredContent } = await (await searching(library())).call('search_commands', {
    query,
  });
  expect(structuredContent.commands[0]?.command).toBe(best);
});

test.each([
  ['call_reading_command', { command: 'loans_renew' }, 'Call it with call_changing_command.'],
  ['call_reading_command', { command: 'loans purge', args: { yes: true } }, 'was not run'],
  ['call_changing_command', { command: 'loans_purge' }, 'confirmation is needed'],
  ['call_changing_command', { command: 'loans_purge', yes: true }, 'go inside "args"'],
  ['call_changing_command', { command: 'closed' }, 'unknown command'],
  ['call_changing_command', { command: 'review' }, 'unknown command'],
  ['call_changing_command', { command: 'staff_pay' }, 'needs the scope'],
  ['call_changing_command', { command: 'loans_renew', args: '{' }, 'args must be an object'],
  ['describe_command', {}, 'command is required'],
  ['search_commands', { limit: 0 }, 'from 1 to 50'],
])('%s refuses %o', async (tool, input, reason) => {
  const ran = [];
  const result = await (await searching(library(ran))).call(tool, input);
  expect([result.isError, texts(result)[0], ran]).toEqual([
    true,
    expect.stringContaining(reason),
    [],
  ]);
});

test("confirm asks the client's user", async () => {
  const [ran, answers] = [[], [false, true]];
  const answer = () => ({ action: 'accept', content: { yes: answers.shift() } });
  const client = await searching(library(ran), { answer });
  await client.call('call_changing_command', { command: 'loans_purge', args: { yes: true } });
  expect(ran).toEqual([]);
  await client.call('call_changing_command', { command: 'loans_purge' });
  expect(ran).toEqual(['purge']);
});

test('version 1 of the client searches, describes and calls', async () => {
  const ran = [];
  await using server = await listening(library(ran), { discovery: 'search' });
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(new StreamableHTTPClientTransport(new URL(server.url)));
  await client.listTools();
  const call = async (name, input) =>
    (await client.callTool({ name, arguments: input })).structuredContent;
  const [{ command, tool }] = (await call('search_commands', { query: 'delete' })).commands;
  expect((await call('describe_command', { command })).inputSchema.properties).toHaveProperty(
    'yes',
  );
  await call(tool, { command, args: '{"yes":true}' });
  expect(ran).toEqual(['purge']);
  await expect(call('loans_list')).rejects.toThrow('Unknown tool');
  await client.close();
});

test('--discovery search serves it, and mcp config passes it on', async () => {
  const client = await connect(
    overStdio([fixture('main.js'), 'mcp', 'stdio', '--discovery', 'search']),
  );
  const { structuredContent } = await client.call('search_commands', { query: 'migrate' });
  await client.close();
  expect(structuredContent.commands[0].command).toBe('db_migrate');
  const { result } = await library().eval('mcp config --discovery search');
  expect(JSON.parse(result).mcpServers.library.args.join(' ')).toMatch(/--discovery.search/);
});

test('the search library is loaded only by a search for words', async () => {
  const lister = `${root}/packages/polyverb/test/fixtures/list-modules.js`;
  const loads = async (...query) => {
    const words = ['--import', lister, fixture('searching.js'), ...query];
    const { stdout, stderr } = await run(process.execPath, words);
    expect(Number(stdout)).toBeGreaterThan(0);
    return stderr.includes('minisearch');
  };
  expect([await loads(), await loads('loans')]).toEqual([false, true]);
});
