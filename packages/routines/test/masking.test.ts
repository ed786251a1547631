import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { runSteps } from './support.ts';

const secret = z.string().meta({ secret: true });
const program = createProgram('app')
  .command('nested', (c) =>
    c
      .arguments(z.object({ db: z.object({ password: secret }).meta({ env: 'DB' }) }))
      .action(({ db }) => `u:${encodeURIComponent(db.password)}@h`),
  )
  .command('list', (c) =>
    c
      .arguments(z.object({ keys: z.array(z.string()).meta({ secret: true, env: 'KEYS' }) }))
      .action(({ keys }) => {
        console.log(keys[0]);
        console.error(keys[1]);
        throw new Error('failed');
      }),
  )
  .command('outer', (c) =>
    c.action(async (_args, ctx) => {
      throw new Error(await ctx.program.run('nested'));
    }),
  );
const env = { DB: '{"password":"made/up"}', KEYS: 'made-up-two,made-up-three' };

test("a command's nested and list secrets are masked, also when it fails", async () => {
  const steps = ['nested', 'list'].map((id) => ({ id, type: 'command', command: id }));
  const { by, stderr } = await runSteps(steps, {}, { program, env });
  expect([by.nested.json, by.list.stdout, stderr]).toEqual(['u:••••••@h', '••••••\n', '••••••\n']);
});

test('a command masks the secrets of one that it called', async () => {
  const { error } = await program.invoke('outer', {}, { runtime: { env } });
  expect(error.message).toBe('u:••••••@h');
});
