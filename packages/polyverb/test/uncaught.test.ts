import { expect, test } from 'vitest';
import { run, scratch } from '../../../tests/support/workspace.ts';

const program = `import { createProgram, field } from 'polyverb';
const program = createProgram('app').command('greet', (c) =>
  c.arguments({ name: field.string() }).action(({ name }) => name),
);
`;

test.each([
  ["await program.run('gret')", 'unknown command "gret"', 'unknownCommand'],
  ["await program.run('greet')", 'name is required', 'resolveArguments'],
  ['program.extend(() => {})', 'a "return" is probably missing', 'applyCallback'],
])('%s, uncaught, prints its message and a readable stack', async (line, message, frame) => {
  using folder = scratch({ 'app.mjs': program + line }, { inCheckout: true });
  const { code, stderr } = await run(process.execPath, ['app.mjs'], { cwd: folder.path });
  const names = Array.from(stderr.matchAll(/at (?:async )?(?:\w+\.)?(\S+) \(file:/g), ([, n]) => n);
  expect(code).toBe(1);
  expect(stderr).toContain(message);
  expect(names).toContain(frame);
  expect(names.filter((name) => name.length < 3)).toEqual([]);
  expect(Buffer.byteLength(stderr)).toBeLessThan(2000);
});
