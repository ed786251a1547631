import type { Awaitable, StandardSchemaV1 } from '@polyverb/contracts';
import type { Rule, Side, Spec } from '../spec.ts';

/** Something that a library refused: in the author's own words, or as the rule that was broken. */
export interface Finding {
  readonly path: StandardSchemaV1.Issue['path'];
  readonly reason: string | Rule;
  /** The words may as well be the library's. */
  readonly stock?: boolean;
}

/** What a library says of a value. */
export type Verdict =
  | { readonly value: unknown; readonly findings?: undefined }
  | { readonly findings: readonly Finding[] };

/** All that is known about one schema library. None is imported: their schemas are read as data. */
export interface Library {
  /** Gives nothing for a schema that cannot be inspected. */
  read(schema: StandardSchemaV1, side: Side): Spec | undefined;
  judge(schema: StandardSchemaV1, value: unknown): Awaitable<Verdict>;
}
