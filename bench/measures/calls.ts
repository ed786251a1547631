import { median } from '../programs/work/timing.js';
import { megabytes, ratio, type Setting, type Table, whole } from '../report.ts';

/** The milliseconds that each side took for so many calls. */
type Timed = Record<string, number>;

/** A process's speed differs from its twin's by several percent, so each is started afresh. */
const PROCESSES = 5;

function row(label: string, runs: readonly Timed[], own: string, peer: string): string[] {
  const rate = (run: Timed, side: string): number => (1000 * (run.calls ?? 0)) / (run[side] ?? 0);
  const ratios = runs.map((run) => rate(run, own) / rate(run, peer));
  return [
    label,
    ...[own, peer].map((side) => whole(median(runs.map((run) => rate(run, side))))),
    ratio(median(ratios), 1),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
  ];
}

/** What one more call costs a process that is already running. */
export function calls({ project }: Setting): Table[] {
  const runs = (name: string, ...args: string[]): Timed[] =>
    Array.from({ length: PROCESSES }, () => project.work<Timed>(name, ...args));
  const rest = runs('rest');
  const stdio = runs('mcp', 'stdio');
  return [
    [
      ['calls a second', 'ours', 'the peer', 'ratio', 'its range'],
      row("`eval`, beside commander's `parseAsync`", runs('eval'), 'polyverb', 'commander'),
      row('MCP over stdio, beside the bare SDK', stdio, 'polyverb', 'sdk'),
      row('MCP over HTTP, beside the bare SDK', runs('mcp', 'http'), 'polyverb', 'sdk'),
      row('REST, beside a bare srvx handler', rest, 'polyverb', 'srvx'),
      row('the floor of MCP over stdio', stdio, 'sdk-floor', 'sdk'),
      row('the floor of REST', rest, 'srvx-floor', 'srvx'),
    ],
  ];
}

/** What sign-in costs a call, once its token has been seen. */
export function auth({ project }: Setting): Table[] {
  const beside = (label: string, surface: string): string[] => {
    const runs = Array.from({ length: PROCESSES }, () => project.work<Timed>('sign-in', surface));
    return row(label, runs, 'signed-in', 'polyverb');
  };
  return [
    [
      ['calls a second', 'with a token', 'without', 'ratio', 'its range'],
      beside('REST', 'rest'),
      beside('MCP over HTTP', 'http'),
    ],
  ];
}

/** A server's heap as its calls add up. */
export function memory({ project }: Setting): Table[] {
  const heaps = (surface: string): string[] =>
    project.work<number[]>('memory', surface).map(megabytes);
  return [
    [
      ['heap after', '10,000 calls', '50,000', '100,000'],
      ['REST', ...heaps('rest')],
      ['MCP over HTTP', ...heaps('http')],
    ],
  ];
}
