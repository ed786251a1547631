import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateProgram, generateSchemas, instantiations } from './support/large-program.ts';
import { compilers, root, run } from './support/workspace.ts';

test.each(Object.entries(compilers))(
  'the type tests pass on the built types under %s',
  async (_, tsc) => {
    const project = join(root, 'tests/tsconfig.types.json');
    const { code, stdout } = await run(process.execPath, [tsc, '--project', project]);
    expect(stdout).toBe('');
    expect(code).toBe(0);
  },
  240_000,
);

test('200 chained commands cost at most twice the instantiations of their schemas', async () => {
  const alone = await instantiations(generateSchemas(200));
  const program = await instantiations(generateProgram(200));
  expect(alone).toBeGreaterThan(10_000);
  expect(program / alone).toBeLessThanOrEqual(2);
}, 240_000);
