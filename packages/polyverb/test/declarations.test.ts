import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compilers, run, scratch } from '../../../tests/support/workspace.ts';

const APP = `
import { type CommandBuilder, createProgram, defineCommand, defineInterceptor, field, withLogger, wrap } from 'polyverb';

export const declared = defineInterceptor({ name: 'auth' }).provides<{ user: string }>();
export const auth = declared.factory(() => ({}));
export const lazy = defineCommand((c) => c.arguments({ n: field.number() }).action(({ n }) => n));
export const plugin = (builder: CommandBuilder<{ db: string }>) =>
  builder.intercept(auth).globals({ tag: field.string() }).command('who', (c) => c.action(() => 1));

export const program = createProgram('app')
  .extend(withLogger())
  .globals({ loud: field.boolean() })
  .command('list', (c) =>
    c.arguments({ path: field.string().optional() }).action(wrap({ command: 'ls' })),
  );

export const larger = program
  .context<{ db: string }>()
  .extend(plugin)
  .derive(() => ({ at: 0 }))
  .lazy('lazy', {}, async () => ({ default: lazy }))
  .mount('inner', program);
export const api = program.api();
export const outcome = program.eval('list');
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
