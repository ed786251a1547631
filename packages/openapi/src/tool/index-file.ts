// The index of an installed document is JSON Lines. Its first line says where the others are, so a
// run parses only the few that it needs.
import { ActionError, type JsonSchema } from '@polyverb/contracts';
import type { Catalog, Group, Listing, Operation } from '../catalog.ts';
import { firstLine, snapshotOf } from './snapshot.ts';

/** The index's name in the importer's folder. */
export const INDEX_FILE = 'openapi.jsonl';

/** Where a line starts and ends, in bytes after the first line. */
export type Span = readonly [start: number, end: number];

/** The line of a group is a list of these. */
export type StoredListing = Omit<Listing, 'operation'> & { readonly at: Span };

/** The first line. */
export interface Head extends Pick<Catalog, 'server' | 'secured'> {
  readonly indexVersion: 1;
  /** The names of the headers that the tool was added with. */
  readonly headers: readonly string[];
  readonly groups: readonly (Omit<Group, 'listings'> & { readonly at: Span })[];
  /** A line that gives the span of each schema, by its `$ref`. */
  readonly definitions: Span;
}

function unusable(path: string, problem: string, cure: string): ActionError {
  return new ActionError(`${path} ${problem}`, { code: 'bad_tool', suggestions: [cure] });
}

/** The catalog in an index. An update cannot change it under a server. */
export function readIndex(path: string): Catalog & Pick<Head, 'headers'> {
  const intact = <T>(read: () => T): T => {
    try {
      return read();
    } catch {
      throw unusable(path, 'is damaged', 'Run "polyverb install", or "polyverb update".');
    }
  };
  const read = intact(() => snapshotOf(path));
  const rest = intact(() => Buffer.byteLength(firstLine(read)));
  const line = <T>([start, end]: Span): T =>
    intact(() => JSON.parse(read(rest + start, rest + end)));
  const head = line<Head>([-rest, 0]);
  if (head.indexVersion !== 1) {
    throw unusable(path, 'is of a version that this Polyverb cannot read', 'Update Polyverb.');
  }

  const schemas = new Map<string, JsonSchema>();
  let spans: Map<string, Span> | undefined;
  return {
    ...head,
    groups: head.groups.map(({ at, ...group }) => ({
      ...group,
      listings: () =>
        line<StoredListing[]>(at).map((one) => ({
          ...one,
          operation: () => line<Operation>(one.at),
        })),
    })),
    definition(ref) {
      spans ??= new Map(line<[string, Span][]>(head.definitions));
      const span = spans.get(ref);
      const schema = schemas.get(ref) ?? (span ? line<JsonSchema>(span) : {});
      schemas.set(ref, schema);
      return schema;
    },
  };
}
