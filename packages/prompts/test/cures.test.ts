import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';

test.each([
  [undefined, 'Run it in a terminal, or add --interactive to answer on stdin.'],
  [false, 'Run it in a terminal.'],
])('with builtins: %s, the cure names only an option that exists', async (builtins, cure) => {
  const question = { name: 'name', kind: 'text', message: 'Your name?' };
  const { error } = await createProgram('app', { builtins })
    .action((_args, ctx) => ctx.command.service('prompter').ask(ctx, question))
    .cli({ runtime: { argv: [], env: {}, error() {} } });
  expect(error.suggestions).toEqual([cure]);
});
