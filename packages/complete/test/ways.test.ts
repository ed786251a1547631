import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { scratch } from '../../../tests/support/workspace.ts';

const colors = z.array(z.enum(['red', 'green']));
const schema = z.object({
  target: z.enum(['web']),
  rest: z.array(z.string()).meta({ complete: ['later'] }),
  paint: colors.meta({ variadic: true }),
  mix: colors.meta({ splitOn: ',' }),
  minify: z.union([z.boolean(), z.enum(['terser'])]).meta({ flags: 'm', optionalValue: true }),
  force: z.boolean().meta({ optionalValue: true }),
  out: z.string().meta({ filePath: true }),
});
const program = createProgram('app')
  .arguments(schema.partial(), { positional: ['target'], afterDashes: 'rest' })
  .action(() => {});

test.each([
  ['--paint red ', ['green']],
  ['--paint red --forc', ['--force']],
  ['--paint=red ', ['web']],
  ['--mix red,', ['red,green']],
  ['--minify ', ['terser']],
  ['-mte', ['-mterser']],
  ['--minify terser ', ['web']],
  ['--force ', ['web']],
  ['--force f', ['false']],
  ['--out ', ['a.txt']],
  ['-- ', ['later']],
])('"%s"', async (line, expected) => {
  using folder = scratch({ 'a.txt': '' });
  const root = await program.find('');
  const { start, candidates } = await root
    .service('completer')
    .completeLine(root, line, line.length, { cwd: folder.path });
  const kept = line.slice(line.lastIndexOf(' ') + 1, start);
  expect(candidates.map(({ value }) => kept + value)).toEqual(expected);
});
