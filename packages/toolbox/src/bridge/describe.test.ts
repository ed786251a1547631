import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import { describe } from './describe.ts';

test("a tool's command that has scopes is not served, since no token reaches it", async () => {
  const { commands } = await describe(
    createProgram('tool')
      .command('open', (c) => c.action(() => 1))
      .command('guarded', (c) => c.configure({ scopes: ['admin'] }).action(() => 1)),
  );
  expect([commands.open.expose, commands.guarded.expose]).toEqual([undefined, false]);
});
