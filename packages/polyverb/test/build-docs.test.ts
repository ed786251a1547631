import { expect, test } from 'vitest';
import { project } from './build-support.ts';

test('--no-docs leaves Scalar out, and the rest of the API in', async () => {
  using app = project({
    'main.js': `
      import { createProgram } from 'polyverb';
      const program = createProgram('app').command('hi', (c) => c.action(() => 'Hi'));
      for (const path of ['hi', '_openapi', '_docs']) {
        console.log((await program.fetch(new Request('http://localhost/' + path))).status);
      }`,
  });
  const shipped = await app.ship('main.js', '--no-docs');
  expect(JSON.stringify(shipped.files)).not.toMatch(/"scalar-/);
  expect((await shipped.start()).stdout).toBe('200\n200\n404\n');
});
