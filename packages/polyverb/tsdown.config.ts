import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';
import { oneFile } from '../../tsdown.one-file.ts';

const { index, ...subpaths } = base.entry;

export default [
  // The types are never inlined: they must be the very ones that plugins get from contracts.
  { ...base, dts: { ...base.dts, dtsOnly: true } },
  {
    ...base,
    entry: { ...subpaths, command: 'src/bin/program.ts' },
    dts: false,
    deps: { neverBundle: ['polyverb'] },
    // What the command shares with its lazy parts stays in its own file, so a start loads one less.
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: { chunkFileNames: 'command/[name].js' },
  },
  oneFile(index),
] satisfies UserConfig[];
