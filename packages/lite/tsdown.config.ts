import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';
import { oneFile } from '../../tsdown.one-file.ts';

const main = oneFile(base.entry.index);

export default [
  // The types of the `devDependencies` are inlined from their source, so that users need not install
  // them. Those of contracts never are: they must be the very ones that plugins get.
  { ...base, inputOptions: main.inputOptions, dts: { ...base.dts, dtsOnly: true } },
  main,
] satisfies UserConfig[];
