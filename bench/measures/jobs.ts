import { ratio, type Setting, type Table, whole } from '../report.ts';

/** Milliseconds, by how many jobs are stored. */
type ByCount = Readonly<Record<10_000 | 100_000, number>>;

interface Figures {
  readonly kind: string;
  readonly rates: readonly { workers: number; ours: number; bare: number }[];
  /** Of a takeover. */
  readonly seconds: number;
  readonly jobs: number;
  readonly kills: number;
  readonly repeated: number;
  readonly run: ByCount;
  readonly call: ByCount;
}

const POSTGRES = new URL('../../tests/support/postgres.ts', import.meta.url).href;

const growth = (times: ByCount): string[] => [
  `${times[10_000].toFixed(times[10_000] < 10 ? 2 : 0)} ms`,
  ratio(times[100_000], times[10_000]),
];

/** Jobs in SQLite and in Postgres: how many a second, through crashes, and in a large store. */
export function jobs({ project }: Setting): Table[] {
  const stores = project.work<Figures[]>('jobs', POSTGRES);
  return [
    [
      ['store', 'workers', 'jobs a second', 'the bare engine', 'Polyverb over it'],
      ...stores.flatMap(({ kind, rates }) =>
        rates.map(({ workers, ours, bare }) => [
          kind,
          ...[workers, ours, bare].map(whole),
          ratio(ours, bare),
        ]),
      ),
    ],
    [
      ['store', 'takeover', 'workers killed', 'jobs that succeeded', 'interrupted steps run again'],
      ...stores.map(({ kind, seconds, kills, jobs, repeated }) => [
        kind,
        `${seconds.toFixed(1)} s`,
        ...[kills, jobs, repeated].map(whole),
      ]),
    ],
    [
      ['store', '`jobs list` of 10,000', 'of 100,000', '`list()` of 10,000', 'of 100,000'],
      ...stores.map(({ kind, run, call }) => [kind, ...growth(run), ...growth(call)]),
    ],
  ];
}
