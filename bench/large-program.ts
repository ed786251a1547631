const each = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');

const schema = (n: number): string => `z.object({
  name${n}: z.string(), times${n}: z.number().default(1), loud${n}: z.boolean().optional(),
  mode${n}: z.enum(['a', 'b']), tags${n}: z.array(z.string()).optional() })`;

const body = (n: number): string =>
  `({ text: args.name${n}.repeat(args.times${n}), mode: args.mode${n} })`;

/** The schemas of `count` commands, each with a function of its output. */
export const generateSchemas = (count: number): string => `import * as z from 'zod';
${each(count, (n) => `const s${n} = ${schema(n)};\nexport const f${n} = (args: z.output<typeof s${n}>) => ${body(n)};`)}`;

/** TypeScript 5.9 recurses once for each call of a chain, and overflows its stack before 1,000. */
const CHAIN = 200;

const command = (n: number): string =>
  `.command('c${n}', (c) => c.configure({ description: 'Command ${n}' }).arguments(${schema(n)}, { positional: ['name${n}'] }).action((args) => ${body(n)}))`;

/** The same as a program, in chains of up to 200 commands, and a typed call of the last. */
export const generateProgram = (count: number): string => `import { createProgram } from 'polyverb';
import * as z from 'zod';
const p0 = createProgram('app');
${each(count / CHAIN, (k) => `const p${k + 1} = p${k}\n${each(CHAIN, (n) => command(k * CHAIN + n))};`)}
export const program = p${count / CHAIN};
export const text: string = (await program.run('c${count - 1}', { name${count - 1}: 'x', mode${count - 1}: 'a' })).text;
await program.cli();`;

/** The flags with which `tsc` checks a module and counts its work. */
export const COUNTING =
  '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --extendedDiagnostics'.split(
    ' ',
  );

/** The count in what `tsc` printed. */
export const instantiationsIn = (report: string): number =>
  Number(/Instantiations:\s+(\d+)/.exec(report)?.[1]);
