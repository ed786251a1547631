import { createProgram } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, test } from 'vitest';
import * as z from 'zod';

const list = z.array(z.string()).optional();
const options = z.object({
  out: list.meta({ flags: 'o', variadic: true, bracketList: false }),
  host: z
    .union([z.boolean(), z.string()])
    .optional()
    .meta({ optionalValue: true, implies: { open: true } }),
  names: list.meta({ splitOn: ',' }),
  open: z.boolean().optional(),
  rest: list,
});
const program = createProgram('app').command('go', (c) =>
  c
    .arguments(options, { afterDashes: 'rest', atLeastOne: [['out', 'host']] })
    .action((args) => JSON.stringify(args)),
);

test('a line of the REPL knows the other ways of writing one', async () => {
  const stdin = ['go -o a b --names x,y -- -z', 'go --host 0', 'go --out=[0-9]', 'go'].join('\n');
  const { stdout, stderr } = await runCommand(program, 'repl', { stdin });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { out: ['a', 'b'], names: ['x', 'y'], rest: ['-z'] },
    { host: '0', open: true },
    { out: ['[0-9]'] },
  ]);
  expect(stderr).toContain('at least one of --out, --host is required');
});
