import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rolldown } from 'tsdown';
import { compiledEagerly } from './packages/polyverb/src/bin/build/eager-functions.ts';
import type { Node } from './packages/polyverb/src/bin/build/syntax.ts';

/** An ordinary run, which then says where each function that it called ends in the file. */
const SAMPLE = `
  import { Session } from 'node:inspector/promises';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage');

  const url = process.argv[1];
  const { createProgram, field } = await import(url);
  const fields = { name: field.string().describe('A name'), loud: field.boolean().default(false) };
  await createProgram('app')
    .command('greet', (c) =>
      c.configure({}).arguments(fields, { positional: ['name'] }).action(({ name }) => name))
    .cli({ runtime: { argv: ['greet', 'Ada', '--loud'] } });

  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result.find((script) => script.url === url).functions.map((one) => one.ranges[0]);
  console.log(JSON.stringify(ranges.filter(({ count }) => count).map(({ endOffset }) => endOffset)));
`;

function endsOfCalledFunctions(file: string): Set<number> {
  const words = ['--input-type=module', '--eval', SAMPLE, pathToFileURL(file).href];
  const output = execFileSync(process.execPath, words, { encoding: 'utf8', env: {} });
  return new Set(JSON.parse(output.slice(output.indexOf('['))));
}

/**
 * V8 skims a function as the file loads, and reads it again at its first call, unless it stands in
 * parentheses. Putting them around what every run calls saves about 5% of a start's instructions.
 */
export const compileEverydayCode: Rolldown.Plugin = {
  name: 'compile-everyday-code',
  writeBundle({ dir = '' }) {
    const file = join(dir, 'index.js');
    const code = readFileSync(file, 'utf8');
    const called = endsOfCalledFunctions(file);
    const statements = this.parse(code).body as unknown as Node[];
    writeFileSync(
      file,
      compiledEagerly(code, statements, ({ end }) => called.has(end)),
    );
  },
};
