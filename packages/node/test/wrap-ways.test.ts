import { createProgram, wrap } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';

const list = z.array(z.string());
const schema = z.object({
  files: list,
  rest: list,
  names: list.meta({ splitOn: ',' }),
  host: z.union([z.boolean(), z.string()]).meta({ optionalValue: true }),
  output: list.meta({ variadic: true }),
});
const args = ['-p', 'process.argv.slice(1).join(" ")', '--'];

test.each([
  [{ files: ['a'], output: ['b', 'c'] }, {}, 'a --output b c'],
  [{ files: ['a'], output: ['b'] }, { endOfOptions: true }, '--output b -- a'],
  [{ files: ['a'], host: true }, {}, 'a --host'],
  [{ files: ['a'], names: ['x', 'y'], host: '0' }, {}, '--names x,y --host 0 a'],
  [{ files: ['a'], output: ['b'], rest: ['-c'] }, { afterDashes: 'rest' }, 'a --output b -- -c'],
  [
    { files: ['-a'] },
    { afterDashes: 'rest', endOfOptions: true },
    'files cannot start with a dash',
  ],
  [{ output: ['a', '--force'] }, {}, 'output cannot start with a dash'],
  [{ names: ['a,b'] }, {}, 'names cannot have an item with ","'],
])('%j with %j is %s', async (input, { afterDashes, endOfOptions }, expected) => {
  const { result, error } = await createProgram('app')
    .arguments(schema.partial(), { positional: ['...files'], afterDashes })
    .action(wrap({ command: process.execPath, args, endOfOptions, inheritStdio: false }))
    .invoke('', input);
  if (error) expect(error.message).toContain(expected);
  else expect(result.stdout).toBe(`${expected}\n`);
});
