import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';
import { compileWhole } from '../../tsdown.everyday-code.ts';

/** Each file costs start-up time, so all that `run` needs for an imported tool is in one. */
const running = { name: 'running', test: /src.commands.run\.ts$/ };

export default [
  {
    ...base,
    plugins: [...base.plugins, compileWhole('running.js')],
    outputOptions: { ...base.outputOptions, codeSplitting: { groups: [running] } },
  },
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
