import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compilers, root, run, scratch } from '../../../tests/support/workspace.ts';

const USER = `
import { createProgram } from '@polyverb/core';
import { withProfiles } from './dist/index.js';

export const program = createProgram('app')
  .extend(withProfiles({}))
  .command('who', (c) =>
    c.action((args, { context }) => {
      args.profile satisfies string | undefined;
      // @ts-expect-error There may be no profile.
      context.profile.name;
      return context.profile?.name;
    }),
  );
(await program.run('profiles')) satisfies { name: string; active: boolean }[];
// @ts-expect-error A profile is named by a string.
await program.run('who', { profile: 1 });
`;

test.each(Object.entries(compilers))(
  'beside core alone, %s writes declarations that give a user its types',
  async (_, tsc) => {
    const compilerOptions = { strict: true, module: 'nodenext', declaration: true, outDir: 'out' };
    using folder = scratch({
      'user.ts': USER,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['user.ts'] }),
    });
    const copy = (from, to, names) => {
      for (const name of names) {
        cpSync(join(root, from, name), join(folder.path, to, name), {
          recursive: true,
          dereference: true,
        });
      }
    };
    copy('examples/plugin-profiles', '.', ['package.json', 'tsconfig.build.json', 'src']);
    copy('packages/core', 'node_modules/@polyverb/core', ['package.json', 'dist']);
    // As under pnpm, the plugin cannot reach contracts except through its peer.
    const inner = 'node_modules/@polyverb/core/node_modules';
    copy('packages/contracts', `${inner}/@polyverb/contracts`, ['package.json', 'dist']);
    copy('packages/contracts/node_modules', 'node_modules', ['@standard-schema/spec']);
    for (const project of ['tsconfig.build.json', 'tsconfig.json']) {
      const compiled = await run(process.execPath, [tsc, '--project', project], {
        cwd: folder.path,
      });
      expect(compiled).toMatchObject({ stdout: '', code: 0 });
    }
  },
);
