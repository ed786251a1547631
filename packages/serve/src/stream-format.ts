import { preferredType } from './accept.ts';

/** How a stream is written. Each function takes one line of JSON. */
export interface StreamFormat {
  readonly type: string;
  readonly headers: Readonly<Record<string, string>>;
  /** What readers skip. It keeps a silent connection from being dropped on the way. */
  readonly filler: string;
  item(json: string): string;
  failure(json: string): string;
  /** `plain` tells that the JSON says no more than that all went well. */
  end(json: string, plain: boolean): string;
}

/** Without it, nginx holds items back until its buffer is full. */
const headers = { 'x-accel-buffering': 'no' };

const line = (json: string): string => `${json}\n`;

const events: StreamFormat = {
  type: 'text/event-stream',
  headers,
  filler: ':\n\n',
  item: (json) => `data: ${json}\n\n`,
  failure: (json) => `event: error\ndata: ${json}\n\n`,
  end: (json) => `event: end\ndata: ${json}\n\n`,
};

const lines: StreamFormat = {
  type: 'application/jsonl',
  headers,
  filler: '',
  item: line,
  failure: line,
  end: (json, plain) => (plain ? '' : line(json)),
};

const OFFERED = [lines.type, 'application/x-ndjson', events.type, 'application/json'];

/** The format that a request asks for; none where it wants the items collected into one JSON. */
export function streamFormat(request: Request): StreamFormat | undefined {
  const type = preferredType(request, OFFERED) ?? lines.type;
  if (type === 'application/json') return undefined;
  return type === events.type ? events : { ...lines, type };
}
