import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';

/** Each file costs start-up time, so all that a tool's help needs is in one. */
const commands = {
  name: 'commands',
  test: /src.(commands.extension|tool.index-file|media-types|limited-bytes)\.ts$/,
};

export default {
  ...base,
  outputOptions: { ...base.outputOptions, codeSplitting: { groups: [commands] } },
} satisfies UserConfig;
