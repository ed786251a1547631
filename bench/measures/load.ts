import { megabytes, type Setting, type Table, whole } from '../report.ts';

/** A server's peak memory while it sends 500 MB. */
export function download({ project }: Setting): Table[] {
  const peaks = (kind: string): string[] => project.work<number[]>('download', kind).map(megabytes);
  return [
    [
      ['peak memory', 'at the start', 'after 100 MB', '250 MB', '500 MB'],
      ['a `File` on disk', ...peaks('file')],
      ['a `Response` that streams', ...peaks('response')],
    ],
  ];
}

/** A server with ten times as many callers as its `maxConcurrent`. */
export function overload({ project }: Setting): Table[] {
  type Sample = Record<'seconds' | 'served' | 'refused' | 'peak', number>;
  const rows = project
    .work<Sample[]>('overload')
    .map(({ seconds, served, refused, peak }) => [
      `${seconds} s`,
      whole(served),
      whole(refused),
      megabytes(peak),
    ]);
  return [[['after', 'answers with 200', 'with 503', 'peak memory'], ...rows]];
}
