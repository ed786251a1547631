import type { FieldMeta } from '@polyverb/contracts';
import { isPlainObject } from '../decoding/reading.ts';

type Test = (value: unknown) => boolean;

const isBoolean: Test = (value) => typeof value === 'boolean';

/** The keys of a field's metadata that are ours. The type checker keeps the list whole. */
export const META_KEYS: Readonly<Record<keyof FieldMeta, true | Test>> = {
  flags: true,
  alias: true,
  negative: true,
  positional: true,
  description: true,
  placeholder: true,
  examples: true,
  defaultText: true,
  deprecated: true,
  hidden: true,
  group: true,
  env: true,
  configKey: true,
  prompt: true,
  complete: true,
  count: true,
  secret: true,
  // Other tools use these names too. A value of another type is theirs.
  variadic: isBoolean,
  optionalValue: isBoolean,
  bracketList: isBoolean,
  filePath: isBoolean,
  splitOn: (value) => typeof value === 'string' && value !== '',
  implies: isPlainObject,
};

/** Whether an entry of a schema's metadata is meant for Polyverb. */
export function isOurs(key: string, value: unknown): boolean {
  if (value === undefined || !Object.hasOwn(META_KEYS, key)) return false;
  const test = META_KEYS[key as keyof FieldMeta];
  return test === true || test(value);
}
