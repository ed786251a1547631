// The least that any REST surface of ours could do: each check of the request at its cheapest, the
// body straight from Node's buffer, and the pipeline. It has no routing, hooks, streams or aborts.
import { FastResponse, serve } from 'srvx';
import { program } from '../program.js';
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
  if (!(await admits(request))) return new FastResponse(null, { status: 403 });
  const input = JSON.parse(utf8.decode(request.runtime.node.req.read()));
  const { ok, result } = await program.invoke('greet', input, { surface: 'http' });
  return new FastResponse(JSON.stringify({ ok, result }), { status: ok ? 200 : 400, headers });
}

announce(await serve({ fetch, hostname: '127.0.0.1', port: 0, silent: true }).ready());
