import { megabytes, ratio, type Setting, type Table, whole } from '../report.ts';

/** The milliseconds that each side took for so many calls. */
type Timed<Peer extends string> = Record<'calls' | 'polyverb' | Peer, number>;

/** What one more call costs a process that is already running. */
export function calls({ project }: Setting): Table[] {
  const row = <Peer extends string>(label: string, peer: Peer, timed: Timed<Peer>): string[] => [
    label,
    whole((1000 * timed.calls) / timed.polyverb),
    whole((1000 * timed.calls) / timed[peer]),
    ratio(timed[peer], timed.polyverb),
  ];
  return [
    [
      ['calls a second', 'Polyverb', 'the peer', 'ratio'],
      row("`eval`, beside commander's `parseAsync`", 'commander', project.work('eval')),
      row('REST, beside a bare srvx handler', 'srvx', project.work('rest')),
      row('MCP over stdio, beside the bare SDK', 'sdk', project.work('mcp', 'stdio')),
      row('MCP over HTTP, beside the bare SDK', 'sdk', project.work('mcp', 'http')),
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
