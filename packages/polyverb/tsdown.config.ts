import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';

const { index, ...subpaths } = base.entry;

/** The packages that a plain command line needs. Each file costs start-up time, so they are inlined. */
const EVERYDAY = /^@polyverb\/(core|schema|parser|node|output|help|config|prompts|complete)(\/|$)/;

export default [
  // The types are never inlined: they must be the very ones that plugins get from core.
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
    deps: { alwaysBundle: [EVERYDAY], onlyBundle: ['jsonc-parser'] },
    inputOptions: {
      resolve: { conditionNames: ['@polyverb/source', 'import', 'node', 'default'] },
    },
    outputOptions: {
      ...base.outputOptions,
      chunkFileNames: 'main/[name].js',
      codeSplitting: { groups: [{ name: 'everyday', tags: ['$initial'] }] },
    },
  },
] satisfies UserConfig[];
