import type { FieldMeta } from '@polyverb/contracts';
import type {} from 'zod/v4/core';

/** Polyverb's metadata keys, without those to which zod gives types of its own. */
export type ZodFieldMeta = Omit<FieldMeta, 'description' | 'deprecated' | 'examples'>;

declare module 'zod/v4/core' {
  interface GlobalMeta extends ZodFieldMeta {}
}
