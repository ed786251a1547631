import type { FieldMeta } from '@polyverb/contracts';

/** The keys of a field's metadata that are ours. The type checker keeps the list whole. */
export const META_KEYS: Readonly<Record<keyof FieldMeta, true>> = {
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
};
