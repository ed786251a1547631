import type { Built } from '../bundle.ts';
import type { Workshop } from './workshop.ts';

const OPTIONS = [
  '--compile',
  '--bytecode',
  '--format=esm',
  '--splitting',
  // A short run is over before compiling it to machine code pays. Hot code is still compiled, later.
  '--compile-jit-policy=8',
  // What is still imported by name is an optional package that was not installed.
  '--packages=external',
  // The folder in which a program runs must not change its environment, or make it run other code.
  '--no-compile-autoload-dotenv',
  '--no-compile-autoload-bunfig',
  // Bun would put "production" in its place.
  '--define=process.env.NODE_ENV=process.env.NODE_ENV',
];

/** Makes the executable with Bun's compiler. */
export async function compileWithBun({ entry, files }: Built, workshop: Workshop): Promise<void> {
  // Bun would serve the entry's default export, if that has a `fetch`.
  const main = workshop.write('main.js', `import ${JSON.stringify(`./${entry}`)};\n`);
  const assets = files
    .filter(({ kind }) => kind === 'asset')
    .map(({ name }) => `--asset=./${name}`);
  await workshop.run(['build', main, ...OPTIONS, ...assets, `--outfile=${workshop.output}`]);
}
