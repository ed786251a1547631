import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';

export default [
  base,
  // These run in a tool's process, whose runtime may not find packages as Node does.
  {
    ...base,
    entry: { 'runners/*': 'src/runners/*.ts' },
    dts: false,
    deps: { alwaysBundle: ['@polyverb/contracts'] },
    inputOptions: {
      resolve: { conditionNames: ['@polyverb/source', 'import', 'node', 'default'] },
    },
    outputOptions: { chunkFileNames: 'runners/[name].js' },
  },
] satisfies UserConfig[];
