import { expect, test } from 'vitest';
import { library } from '../../mcp/test/fixtures/library.js';
import { converse } from './mock-model.ts';

const outcomeOf = async (version, tools, name, input) => {
  const { result } = await converse(version, tools, [[name, JSON.stringify(input)]]);
  return result.steps[0].content.at(-1);
};

test.each(['5', '6', '7'])('version %s searches, describes and calls', async (version) => {
  const tools = await library().tools({ discovery: 'search' });
  const output = async (...call) => (await outcomeOf(version, tools, ...call)).output;
  const [{ command, tool }] = (await output('search_commands', { query: 'borrowed' })).commands;
  expect(await output('describe_command', { command })).toMatchObject({
    command: 'loans_list',
    inputSchema: { type: 'object' },
  });
  expect(await output(tool, { command })).toEqual({ loans: 2 });
});

test('a mutation waits for approval under either name, and the reading tool refuses it', async () => {
  const ran = [];
  const tools = await library(ran).tools({ discovery: 'search' });
  for (const command of ['loans_purge', 'loans purge']) {
    expect((await outcomeOf('7', tools, 'call_changing_command', { command })).type).toBe(
      'tool-approval-request',
    );
    expect(
      (await outcomeOf('7', tools, 'call_reading_command', { command })).error.message,
    ).toContain('was not run');
  }
  expect(ran).toEqual([]);
});

test.each([
  [undefined, []],
  [{ subject: 'ada', scopes: ['staff'] }, ['staff_pay']],
])('the caller %o finds %o', async (auth, found) => {
  const tools = await library().tools({ discovery: 'search', auth });
  const { commands } = await tools.search_commands.execute({ query: 'salary' });
  expect(commands.map(({ command }) => command)).toEqual(found);
});

test('an unknown discovery is an error', async () => {
  await expect(library().tools({ discovery: 'find' })).rejects.toThrow('"list" or "search"');
});
