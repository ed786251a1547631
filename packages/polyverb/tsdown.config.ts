import type { Rolldown, UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';

const { index, ...subpaths } = base.entry;

/** The packages that a plain command line needs. Each file costs start-up time, so they are inlined. */
const EVERYDAY =
  /^@polyverb\/(contracts|core|schema|parser|node|output|help|config|prompts|complete)(\/|$)/;

/**
 * The lazy chunks import what they share from the entry itself, so that a run loads one file. Those
 * exports get names that nobody will take for the API, and that cannot clash in an `export *`.
 */
const markShared: Rolldown.Plugin = {
  name: 'mark-shared',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      chunk.code = chunk.isEntry
        ? chunk.code.replace(/(?<=export\{)[^}]+(?=\};?\s*$)/, (list) =>
            list.replace(/([\w$]+)(?: as ([\w$]+))?/g, (whole, local, name = local) =>
              name.length > 2 ? whole : `${local} as $$${name}`,
            ),
          )
        : chunk.code.replace(/(?<=import\{)[^}]+(?=\}from"\.\.\/index\.js")/g, (list) =>
            list.replace(/([\w$]+)(?: as ([\w$]+))?/g, (whole, name, local = name) =>
              name.length > 2 ? whole : `$$${name} as ${local}`,
            ),
          );
    }
  },
};

export default [
  // The types are never inlined: they must be the very ones that plugins get from contracts.
  { ...base, dts: { ...base.dts, dtsOnly: true } },
  {
    ...base,
    entry: { ...subpaths, command: 'src/bin/program.ts' },
    dts: false,
    deps: { neverBundle: ['polyverb'] },
    outputOptions: { chunkFileNames: 'command/[name].js' },
  },
  {
    ...base,
    entry: { index },
    dts: false,
    // Reading the source is half of what a start costs.
    minify: { mangle: { keepNames: { class: true, function: false } } },
    deps: { alwaysBundle: [EVERYDAY], onlyBundle: ['jsonc-parser'] },
    plugins: [...base.plugins, markShared],
    inputOptions: {
      preserveEntrySignatures: 'allow-extension',
      resolve: { conditionNames: ['@polyverb/source', 'import', 'node', 'default'] },
    },
    outputOptions: {
      ...base.outputOptions,
      chunkFileNames: 'main/[name].js',
      minifyInternalExports: true,
      // One other character makes V8 keep the whole file at two bytes for each.
      charset: 'ascii',
    },
  },
] satisfies UserConfig[];
