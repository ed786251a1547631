import { beforeAll, describe, expect, test } from 'vitest';
import { connect, overStdio, texts } from '../../../packages/mcp/test/support.ts';
import { run, scratch } from '../../../tests/support/workspace.ts';
import { BUILDS, mainOf } from './builds.ts';

let main: string;

describe.each(BUILDS)('%s', (build) => {
  beforeAll(async () => {
    main = await mainOf(build);
  });

  test('an agent keeps the same task list as the command line', async () => {
    using folder = scratch();
    const tasks = (...words) => run(process.execPath, [main, ...words], { cwd: folder.path });
    const { command, args } = JSON.parse((await tasks('mcp', 'config')).stdout).mcpServers.tasks;
    const client = await connect(overStdio(args, { command, cwd: folder.path }));
    try {
      const { tools } = await client.listTools();
      expect(tools.map((tool) => tool.name)).toEqual(
        expect.arrayContaining(['add', 'list', 'done', 'remove', 'tag_add', 'tag_list']),
      );
      const added = (await client.call('add', { title: 'Buy milk', priority: 'high' }))
        .structuredContent;
      expect(added).toMatchObject({ id: 1, title: 'Buy milk', priority: 'high' });
      expect((await client.call('list')).structuredContent).toEqual({ result: [added] });
      expect(JSON.parse((await tasks('list', '--json')).stdout)).toEqual([added]);
      const missing = await client.call('done', { id: 7 });
      expect([missing.isError, texts(missing)]).toEqual([true, [expect.stringContaining('7')]]);
    } finally {
      await client.close();
    }
  });
});
