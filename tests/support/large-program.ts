import { compilers, run, scratch } from './workspace.ts';

const each = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');

const schema = (n) => `z.object({
  name${n}: z.string(), times${n}: z.number().default(1), loud${n}: z.boolean().optional(),
  mode${n}: z.enum(['a', 'b']), tags${n}: z.array(z.string()).optional() })`;

const body = (n) => `({ text: args.name${n}.repeat(args.times${n}), mode: args.mode${n} })`;

/** The schemas of `count` commands, each with a function of its output. */
export const generateSchemas = (count) => `import * as z from 'zod';
${each(count, (n) => `const s${n} = ${schema(n)};\nexport const f${n} = (args: z.output<typeof s${n}>) => ${body(n)};`)}`;

/** The same as one chain of commands, and a typed call of the last. */
export const generateProgram = (count) => `import { createProgram } from 'polyverb';
import * as z from 'zod';
export const program = createProgram('app')
${each(count, (n) => `.command('c${n}', (c) => c.configure({ description: 'Command ${n}' }).arguments(${schema(n)}, { positional: ['name${n}'] }).action((args) => ${body(n)}))`)};
export const text: string = (await program.run('c${count - 1}', { name${count - 1}: 'x', mode${count - 1}: 'a' })).text;
await program.cli();`;

/** How many types TypeScript 5.9 instantiates to check a module. */
export async function instantiations(source) {
  const folder = scratch({ 'app.mts': source }, { inCheckout: true });
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --extendedDiagnostics';
  const tsc = compilers['TypeScript 5.9'];
  const { code, stdout, stderr } = await run(
    process.execPath,
    [tsc, ...flags.split(' '), 'app.mts'],
    { cwd: folder.path },
  );
  folder.remove();
  if (code !== 0) throw new Error(stdout + stderr);
  return Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]);
}
