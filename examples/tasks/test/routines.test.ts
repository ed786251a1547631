import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect, overStdio } from '../../../packages/mcp/test/support.ts';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

const cwd = join(root, 'examples/tasks');
const main = join(cwd, 'dist/main.js');

test('the routine finishes the tasks of a tag, on the command line and for an agent', async () => {
  using folder = scratch();
  const env = { HOME: folder.path, TASKS_FILE: join(folder.path, 'tasks.json') };
  const tasks = async (line) =>
    JSON.parse(
      (await run(process.execPath, [main, ...line.split(' '), '--json'], { cwd, env })).stdout,
    );
  for (const line of ['milk -t shop', 'tea -t shop', 'mail -t work', 'rest'])
    await tasks(`add ${line}`);
  expect((await tasks('routines finish --tag shop')).result).toEqual({ finished: 2 });

  const client = await connect(overStdio([main, 'mcp', 'stdio'], { cwd, env }));
  try {
    const { tools } = await client.listTools();
    expect(tools.filter(({ name }) => name.startsWith('routines'))).toMatchObject([
      {
        name: 'routines_finish',
        inputSchema: { required: ['tag'] },
        annotations: { readOnlyHint: false },
      },
    ]);
    const { structuredContent } = await client.call('routines_finish', { tag: 'work' });
    expect(structuredContent).toMatchObject({ status: 'success', result: { finished: 1 } });
  } finally {
    await client.close();
  }
  expect(await tasks('list')).toMatchObject([{ title: 'rest' }]);
});
