import { runCommand } from '@polyverb/testkit';
import { withToolManagement } from '@polyverb/toolbox';
import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';

const program = createProgram('app').extend(withToolManagement());

test.each(['add ./tool', 'add -g ./tool', 'install', 'remove tool', 'manifest package.json'])(
  'under runCommand with no cwd, "%s" touches no real folder',
  async (line) => {
    expect((await runCommand(program, line)).error).toMatchObject({ code: 'no_cwd' });
  },
);

test('under runCommand with no cwd, no tool is installed', async () => {
  expect((await runCommand(program, 'list --json')).stdout).toBe('[]\n');
});
