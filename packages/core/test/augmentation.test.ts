import { expect, test } from 'vitest';
import { compilers, run, scratch } from '../../../tests/support/workspace.ts';

const plugin = (peer) => `
import type { Extension } from '${peer}';

declare module '${peer}' {
  interface Services { clock: { now(): number } }
  interface CommandConfig { readonly owner?: string }
}

export const withClock = (): Extension => (builder) =>
  builder.feature({ id: 'clock', services: { clock: { now: () => 7 } } });
`;

const app = `
import { createProgram } from 'polyverb';
import { withClock } from './plugin.ts';

const program = createProgram('app')
  .extend(withClock())
  .configure({ owner: 'ops' })
  .action((_, { command }) => \`\${command.config.owner} \${command.service('clock').now()}\`);

// @ts-expect-error The owner is a text.
program.configure({ owner: 1 });
console.log(await program.run(''));
`;

const compilerOptions = {
  module: 'nodenext',
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  types: ['node'],
};

test.each(['@polyverb/core', '@polyverb/contracts'])(
  'a plugin that augments the interfaces of %s compiles and runs',
  async (peer) => {
    using folder = scratch(
      {
        'plugin.ts': plugin(peer),
        'app.ts': app,
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      },
      { inCheckout: true },
    );
    const node = (...args) => run(process.execPath, args, { cwd: folder.path });
    for (const tsc of Object.values(compilers)) {
      expect(await node(tsc)).toMatchObject({ code: 0, stdout: '' });
    }
    expect((await node('app.ts')).stdout).toBe('ops 7\n');
  },
);
