import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';
import { compileWhole } from '../../tsdown.everyday-code.ts';

/** Each file costs start-up time, so all that a tool's help needs is in one. */
const commands = {
  name: 'commands',
  test: /src.(commands.extension|tool.index-file|media-types|limited-bytes)\.ts$/,
};

export default {
  ...base,
  plugins: [...base.plugins, compileWhole('commands.js')],
  outputOptions: { ...base.outputOptions, codeSplitting: { groups: [commands] } },
} satisfies UserConfig;
