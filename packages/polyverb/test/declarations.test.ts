import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compilers, run, scratch } from '../../../tests/support/workspace.ts';

const APP = `
import { createProgram, field, withLogger, wrap } from 'polyverb';

export const program = createProgram('app')
  .extend(withLogger())
  .globals({ loud: field.boolean() })
  .command('list', (c) =>
    c.arguments({ path: field.string().optional() }).action(wrap({ command: 'ls' })),
  );
`;

test.each(Object.entries(compilers))(
  'under %s, the declarations of an exported program need polyverb alone',
  async (_, tsc) => {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      declaration: true,
      types: ['node'],
    };
    using folder = scratch(
      {
        'app.ts': APP,
        'package.json': '{ "type": "module" }',
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      },
      { inCheckout: true },
    );
    const compiled = await run(process.execPath, [tsc], { cwd: folder.path });
    expect(compiled).toMatchObject({ stdout: '', code: 0 });
    const declarations = readFileSync(join(folder.path, 'app.d.ts'), 'utf8');
    expect(new Set(declarations.match(/(?<=import\(")[^"]+/g))).toEqual(new Set(['polyverb']));
  },
);
