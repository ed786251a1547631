import { createProgram } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';

test('help shows each way of writing a line', async () => {
  const list = z.array(z.string());
  const schema = z.object({
    files: list,
    rest: list,
    output: list.meta({ variadic: true, filePath: true }),
    names: list.meta({ splitOn: ',' }),
    host: z.union([z.boolean(), z.string()]).meta({ optionalValue: true }),
    ci: z.boolean().meta({ implies: { host: 'local', token: 'hunter2' } }),
    token: z.string().meta({ secret: true }),
  });
  const help = await createProgram('app')
    .arguments(schema.partial(), {
      positional: ['...files'],
      afterDashes: 'rest',
      atLeastOne: [['output', 'names']],
    })
    .action(() => {})
    .help('', { columns: 120 });
  expect(help).toContain('Usage: app [files...] [options] [-- rest...]');
  expect(help).toMatch(/--output <path\.\.\.> .*required without: --names/);
  expect(help).toContain('--names <string,...>');
  expect(help).toContain('--host [string]');
  expect(help).toMatch(/implies: --host=local, --token\]/);
});
