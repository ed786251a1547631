import { expect, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';

const PROGRAM = `
import { createProgram } from 'polyverb';
await createProgram('app')
  .configure({ timeout: 20 })
  .runtime({ gracePeriod: 10 })
  .action(() => new Promise(() => setInterval(() => {}, 1000)))
  .cli();`;

test('a process whose action ignores its timeout still ends, with 124', async () => {
  using folder = scratch({ 'app.mjs': PROGRAM }, { inCheckout: true });
  expect(await run(process.execPath, ['app.mjs'], { cwd: folder.path })).toMatchObject({
    code: 124,
    stderr: 'error: "app" took longer than its timeout of 20 ms\n',
  });
});
