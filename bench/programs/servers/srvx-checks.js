// The bare handler, with only the checks that Polyverb must make of a request, each at its cheapest.
import { FastResponse, serve } from 'srvx';
import { greet, schema } from '../greet.js';
import { announce } from './parent.js';

const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
const utf8 = new TextDecoder('utf-8', { fatal: true });

const admits = ({ url, headers }) =>
  url.endsWith('/greet') &&
  headers.get('host').startsWith('127.0.0.1:') &&
  headers.get('origin') === null &&
  headers.get('sec-fetch-site') === null &&
  headers.get('content-type') === 'application/json' &&
  Number(headers.get('content-length')) <= 4 * 2 ** 20;

async function fetch(request) {
  if (!admits(request)) return new FastResponse(null, { status: 403 });
  const { data, error } = schema.safeParse(JSON.parse(utf8.decode(await request.bytes())));
  const reply = error ? { ok: false, issues: error.issues } : { ok: true, result: greet(data) };
  return new FastResponse(JSON.stringify(reply), { status: error ? 400 : 200, headers });
}

announce(await serve({ fetch, hostname: '127.0.0.1', port: 0, silent: true }).ready());
