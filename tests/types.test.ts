import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  COUNTING,
  generateProgram,
  generateSchemas,
  instantiationsIn,
} from '../bench/large-program.ts';
import { compilers, root, run, scratch } from './support/workspace.ts';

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

/** How many types TypeScript 5.9 instantiates to check a module. */
async function instantiations(source) {
  const folder = scratch({ 'app.mts': source }, { inCheckout: true });
  const args = [compilers['TypeScript 5.9'], ...COUNTING, 'app.mts'];
  const { code, stdout, stderr } = await run(process.execPath, args, { cwd: folder.path });
  folder.remove();
  if (code !== 0) throw new Error(stdout + stderr);
  return instantiationsIn(stdout);
}

test('200 chained commands cost at most twice the instantiations of their schemas', async () => {
  const alone = await instantiations(generateSchemas(200));
  const program = await instantiations(generateProgram(200));
  expect(alone).toBeGreaterThan(10_000);
  expect(program / alone).toBeLessThanOrEqual(2);
}, 240_000);
