import type { UserConfig } from 'tsdown';
import base from '../../tsdown.base.ts';

export default [
  base,
  // These are started as processes of their own.
  { ...base, entry: { 'runners/*': 'src/runners/*.ts' }, dts: false },
] satisfies UserConfig[];
