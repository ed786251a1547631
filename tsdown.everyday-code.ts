import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rolldown } from 'tsdown';
import { compiledEagerly } from './packages/polyverb/src/bin/build/eager-functions.ts';
import type { Node } from './packages/polyverb/src/bin/build/syntax.ts';

/** The line of an ordinary run, and of help and Tab, each with the files that are tuned for it. */
const SAMPLES: readonly [argv: string[], files: RegExp][] = [
  [['greet', 'Ada', '--loud'], /\/index\.js$/],
  [['greet', '--help'], /\/main\/render\.js$/],
  [['--__complete=bash', '--line=app greet --', '--word=--'], /\/main\/on-tab\.js$/],
];

/** A run of a small program, which then says where each function that it called ends in its file. */
const PROGRAM = `
  import { Session } from 'node:inspector/promises';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage');

  const [, url, ...argv] = process.argv;
  const { createProgram, field } = await import(url);
  const fields = { name: field.string().describe('A name'), loud: field.boolean().default(false) };
  await createProgram('app')
    .command('greet', (c) =>
      c.configure({}).arguments(fields, { positional: ['name'] }).action(({ name }) => name))
    .cli({ runtime: { argv } });

  const { result } = await session.post('Profiler.takePreciseCoverage');
  const called = (script) => script.functions.map((one) => one.ranges[0]).filter(({ count }) => count);
  const files = result.filter((script) => script.url.startsWith(new URL('.', url).href));
  const ends = files.map((script) => [script.url, called(script).map(({ endOffset }) => endOffset)]);
  process.stdout.write('\\n' + JSON.stringify(ends));
`;

function endsOfCalledFunctions(entry: string, argv: string[]): [url: string, ends: number[]][] {
  const words = ['--input-type=module', '--eval', PROGRAM, pathToFileURL(entry).href, ...argv];
  const output = execFileSync(process.execPath, words, { encoding: 'utf8', env: {} });
  return JSON.parse(output.slice(output.lastIndexOf('\n')));
}

/**
 * V8 skims a function as the file loads, and reads it again at its first call, unless it stands in
 * parentheses. Putting them around what every run calls saves about 5% of a start's instructions.
 */
export const compileEverydayCode: Rolldown.Plugin = {
  name: 'compile-everyday-code',
  writeBundle({ dir = '' }) {
    const tuned = SAMPLES.flatMap(([argv, files]) =>
      endsOfCalledFunctions(join(dir, 'index.js'), argv).filter(([url]) => files.test(url)),
    );
    for (const [url, ends] of tuned) {
      const code = readFileSync(new URL(url), 'utf8');
      const statements = this.parse(code).body as unknown as Node[];
      const called = new Set(ends);
      writeFileSync(
        new URL(url),
        compiledEagerly(code, statements, ({ end }) => called.has(end)),
      );
    }
  },
};

/** Does the same for every function of one file, most of which runs whenever it is loaded. */
export function compileWhole(name: string): Rolldown.Plugin {
  return {
    name: 'compile-whole',
    generateBundle(_, bundle) {
      const chunk = bundle[name];
      if (chunk?.type !== 'chunk') return;
      const statements = this.parse(chunk.code).body as unknown as Node[];
      chunk.code = compiledEagerly(chunk.code, statements, () => true);
    },
  };
}
