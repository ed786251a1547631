import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { Runtime } from 'polyverb';
import type { InputOptions, OutputChunk, OutputOptions, RolldownOutput } from 'rolldown';
import { loadBundler } from './bundler.ts';
import { refuseStandardDecorators } from './decorators.ts';
import { eagerFunctions } from './eager-functions.ts';
import { refuseObstacles } from './executable/obstacles.ts';
import { buildFailed, onLog } from './failures.ts';
import { foldSmallFiles } from './fold-small-files.ts';
import { inkForProduction } from './ink.ts';
import { commandOf, launcher, nodeOptionsOf, packageJson } from './launcher.ts';
import { licences } from './licences.ts';
import { nativeAddons } from './native-addons.ts';
import { Project } from './project.ts';
import { relocation } from './relocation.ts';
import { startChunk } from './start-chunk.ts';
import { zodForMcp } from './zod-for-mcp.ts';

/** What to build. `entry` is a real path. */
export interface Request extends Pick<Runtime, 'env'> {
  readonly entry: string;
  readonly external: readonly string[];
  /** Whether Scalar, which draws `/_docs`, goes along. */
  readonly docs: boolean;
  /** Whether it is to become an executable, which has no files beside it. */
  readonly executable: boolean;
  readonly cwd: string;
}

/** A file of the built folder. */
export interface BuiltFile {
  readonly name: string;
  readonly content: Uint8Array;
  /** Code of the bundle, a file that the code reads, or what only a folder needs. */
  readonly kind: 'module' | 'asset' | 'other';
  /** When it is read: by every run, by the runs that need it, or not by the program. */
  readonly loaded: 'start' | 'demand' | 'never';
  /** The characters of code that it has from each package, or file of the program. */
  readonly sources: ReadonlyMap<string, number>;
}

/** A build that is not written yet. */
export interface Built {
  readonly launcher: string;
  /** The module that the launcher imports. */
  readonly entry: string;
  /** The name that people type to run the program. */
  readonly command: string;
  readonly nodeOptions: readonly string[];
  /** The launcher is the last. */
  readonly files: readonly BuiltFile[];
  /** The paths of the files that it was made from. */
  readonly inputs: readonly string[];
  readonly external: readonly string[];
  readonly warnings: readonly string[];
}

const OUTPUT: OutputOptions = {
  format: 'esm',
  entryFileNames: 'entry-[hash].js',
  chunkFileNames: '[name]-[hash].js',
  assetFileNames: '[name]-[hash][extname]',
  // These names differ on a file system that ignores case, too.
  hashCharacters: 'base36',
  // One other character makes V8 keep a whole file at two bytes for each.
  charset: 'ascii',
  comments: false,
  // Lines and the names of functions and classes stay, so that a stack trace can be read.
  keepNames: true,
  minify: {
    compress: { keepNames: { function: true, class: true } },
    mangle: { keepNames: true },
    codegen: { removeWhitespace: false },
  },
};

/** Bundles a program in memory. */
export async function bundle(request: Request): Promise<Built> {
  const { entry, external, docs, executable, cwd, env } = request;
  const { rolldown } = await loadBundler(entry, env);
  const project = new Project(entry, cwd, executable);
  const start = startChunk(project);
  const inputs: string[] = [];
  const options: InputOptions = {
    input: entry,
    cwd,
    platform: 'node',
    ...(!docs && { resolve: { conditionNames: ['polyverb-no-docs', 'node', 'default'] } }),
    external: (id) =>
      id.startsWith('bun:') || external.some((name) => id === name || id.startsWith(`${name}/`)),
    transform: {
      target: 'node20.19',
      // Whatever tsconfig.json leaves to another tool, JSX is compiled, and for production.
      jsx: { runtime: 'automatic', development: false },
      define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    },
    plugins: [
      inkForProduction,
      zodForMcp,
      nativeAddons(project),
      relocation(project),
      eagerFunctions(project),
      refuseStandardDecorators(project),
      start.plugin,
      foldSmallFiles,
      { name: 'inputs', moduleParsed: ({ id }) => void inputs.push(id) },
    ],
    onLog: onLog(project),
  };
  const build = await rolldown(options);
  const { output } = await build
    .generate({ ...OUTPUT, codeSplitting: { groups: [start.group] } })
    .catch((cause) => Promise.reject(buildFailed(cause)))
    .finally(() => build.close());
  if (executable) refuseObstacles(project, output);
  return {
    launcher: project.launcher,
    entry: output[0].fileName,
    command: commandOf(project),
    nodeOptions: nodeOptionsOf(project),
    files: filesOf(output, project, external),
    inputs: inputs.filter((id) => isAbsolute(id)),
    external,
    warnings: [...project.warnings].sort(),
  };
}

function filesOf(
  output: RolldownOutput['output'],
  project: Project,
  external: readonly string[],
): BuiltFile[] {
  const [entry] = output;
  const chunks = output.filter((file) => file.type === 'chunk');
  const atStart = new Set([entry.fileName]);
  for (const name of atStart) {
    for (const other of chunks.find((one) => one.fileName === name)?.imports ?? []) {
      atStart.add(other);
    }
  }
  const file = (
    name: string,
    content: string | Uint8Array,
    loaded: BuiltFile['loaded'],
    chunk?: OutputChunk,
  ): BuiltFile => {
    const isAsset = output.some(({ fileName }) => fileName === name);
    const kind = chunk ? 'module' : isAsset ? 'asset' : 'other';
    return {
      name,
      content: Buffer.from(content),
      kind,
      loaded,
      sources: sourcesOf(chunk, project),
    };
  };
  const modules = chunks.flatMap((chunk) => chunk.moduleIds.filter(isFile)).sort();
  return [
    ...output.map((one) =>
      one.type === 'chunk'
        ? file(one.fileName, one.code, atStart.has(one.fileName) ? 'start' : 'demand', one)
        : file(one.fileName, one.source, 'demand'),
    ),
    file('LICENSES.txt', licences(modules, project), 'never'),
    file('package.json', packageJson(project, external), 'never'),
    file(project.launcher, launcher(entry, project), 'start'),
  ];
}

const isFile = (id: string): boolean => isAbsolute(id) && existsSync(id);

function sourcesOf(chunk: OutputChunk | undefined, project: Project): Map<string, number> {
  const sources = new Map<string, number>();
  for (const [id, { renderedLength }] of Object.entries(chunk?.modules ?? {})) {
    if (!isAbsolute(id) || renderedLength === 0) continue;
    const name = project.nameOf(id);
    sources.set(name, (sources.get(name) ?? 0) + renderedLength);
  }
  return sources;
}
