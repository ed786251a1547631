import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, run, scratch } from '../../../tests/support/workspace.ts';

const START = `import { type CommandBuilder, createProgram, defineCommand, field } from 'polyverb';
import * as z from 'zod';
import seed from './seed.mts';
const app = createProgram('app').globals({ loud: field.boolean() }).command('ls', (c) => c.action(() => 1));`;

const SEED = `import { type CommandBuilder, defineCommand } from 'polyverb';
export default defineCommand((c: CommandBuilder<{ user: string }>) => c.action(() => 1));`;

const NO_USER = "This needs 'user' in the context, but the parent does not provide it";
const NO_RETURN = 'This callback must return its builder';
const FLAT = /Type '\{ (loud: boolean; n: number|n: number; loud: boolean); \}'/;

/** A line with a mistake, what its error says, and the most characters that it may take. */
const MISTAKES = [
  [
    `app.command('db', (c) => c.command('up', (c) => c.action(() => 1))).run('dp');`,
    /"db up" \| "ls"|"ls" \| "db up"/,
    200,
  ],
  [`app.command('seed', seed);`, NO_USER, 250],
  [`app.context(() => ({ user: 1 })).command(['seed', 's'], seed);`, NO_USER, 250],
  [`app.lazy('seed', {}, () => import('./seed.mts'));`, NO_USER, 250],
  [`app.extend(seed);`, NO_USER, 600],
  [`app.command('x', (c: CommandBuilder<{}, { stage: string }>) => c);`, "the global 'stage'", 250],
  [`app.command('x', (c: CommandBuilder<{ user: string; db: 1 }>) => c);`, NO_USER, 350],
  [`app.command('x', (c: CommandBuilder<{ user: string }, { stage: 1 }>) => c);`, NO_USER, 350],
  [`app.command('x', (c) => { c.action(() => 1); });`, NO_RETURN, 1000],
  [`app.extend((c) => { c.action(() => 1); });`, NO_RETURN, 1100],
  [`defineCommand((c) => { c.action(() => 1); });`, NO_RETURN, 700],
  // An error prints a type as an editor's hover does.
  [
    `app.arguments(z.object({ n: z.number() })).action((args): 0 => { const _: 0 = args; return _; });`,
    FLAT,
    200,
  ],
  [
    `app.arguments({ n: field.number() }).action((args): 0 => { const _: 0 = args; return _; });`,
    FLAT,
    200,
  ],
];

describe.each(Object.entries(compilers))('under %s', (_, tsc) => {
  let errors = [];
  beforeAll(async () => {
    const compilerOptions = {
      ...{ strict: true, module: 'nodenext', noEmit: true, types: ['node'] },
      ...{ skipLibCheck: true, allowImportingTsExtensions: true },
    };
    using folder = scratch(
      {
        'app.mts': [START, ...MISTAKES.map(([line]) => line)].join('\n'),
        'seed.mts': SEED,
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      },
      { inCheckout: true },
    );
    const { stdout } = await run(process.execPath, [tsc], { cwd: folder.path });
    errors = stdout.trim().split(/\n(?=\S)/);
    expect(errors).toHaveLength(MISTAKES.length);
  }, 120_000);

  test.for(MISTAKES.map((mistake, index) => [...mistake, index]))('%s', ([, said, most, index]) => {
    expect(errors[index].split('\n', 2).join()).toMatch(said);
    expect(errors[index].length).toBeLessThan(most);
  });
});
