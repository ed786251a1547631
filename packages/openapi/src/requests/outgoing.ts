import { ConfigError } from '@polyverb/contracts';
import type { Input, Spelling } from '../catalog.ts';
import { payloadOf } from './body.ts';
import { type Call, given, type Outgoing, unsendable } from './call.ts';
import { expanded, pairsOf, percentEncode, queryOf } from './styles.ts';

const spellingOf = ({ spelling }: Input): Spelling =>
  spelling ?? { style: 'simple', explode: false };

/** Whether a text can be the value of a header. */
export const fitsHeader = (text: string): boolean => /^[\t -~\x80-\xff]*$/.test(text);

/** A header's value without the blanks around it. */
export const trimmed = (text: string): string => text.replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '');

/** An operation's own server counts only while requests go where the document says. */
function serverOf({ api: { base, catalog }, operation }: Call): URL {
  const moved = base?.href.replace(/\/$/, '') !== catalog.server?.replace(/\/$/, '');
  const server = operation.server && !moved ? new URL(operation.server) : base;
  if (server) return server;
  throw new ConfigError('the OpenAPI document does not say where its server is', {
    suggestions: ['Give fromOpenApi a baseUrl.'],
  });
}

function filledSegment(call: Call, segment: string): string {
  const values = given(call, 'path');
  let last: Input | undefined;
  const filled = segment.replace(/\{([^{}]+)\}/g, (whole, name) => {
    const [input, value] = values.find(([one]) => one.name === name) ?? [];
    last = input;
    return input ? expanded(name, value, spellingOf(input), percentEncode) : whole;
  });
  // A URL takes these for steps to another path, however they are encoded.
  if (last && /^(\.|%2e){0,2}$/i.test(filled)) {
    throw unsendable(call, last, 'cannot be empty, "." or "..", which would mean another path');
  }
  return filled;
}

function pairsIn(call: Call, place: 'query' | 'cookie'): [string, string][] {
  return given(call, place).flatMap(([one, value]) => pairsOf(one.name, value, spellingOf(one)));
}

function urlOf(call: Call): URL {
  const url = new URL(serverOf(call));
  // Some documents tell operations of one path apart by a query or a fragment.
  const [path = '', fixed] = call.operation.path.replace(/#.*/s, '').split('?');
  const segments = path.split('/').map((segment) => filledSegment(call, segment));
  url.pathname = url.pathname.replace(/\/$/, '') + segments.join('/');
  const own = fixed?.split('&').map((pair) => filledSegment(call, pair)) ?? [];
  url.search = [url.search.slice(1), ...own, queryOf(pairsIn(call, 'query'))]
    .filter(Boolean)
    .join('&');
  return url;
}

/** The request that a call's arguments stand for. It throws for one that cannot be sent. */
export function outgoingOf(call: Call): Outgoing {
  const { method, accept } = call.operation;
  const url = urlOf(call);
  const headers = new Map<string, string>();
  for (const [input, value] of given(call, 'header')) {
    const text = expanded(input.name, value, spellingOf(input), (one) => one);
    if (!fitsHeader(text)) {
      throw unsendable(call, input, 'is sent as a header, so it must be one line of Latin letters');
    }
    headers.set(input.name.toLowerCase(), trimmed(text));
  }
  const cookies = pairsIn(call, 'cookie').map((pair) => pair.join('='));
  if (cookies.length > 0) headers.set('cookie', cookies.join('; '));
  if (accept) headers.set('accept', accept);
  const payload = payloadOf(call);
  if (payload) headers.set('content-type', payload.type);
  return { method, url, headers, body: payload?.content };
}
