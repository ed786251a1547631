// The bare handler, with the pipeline in place of the schema: no routing and no check of the request.
import { FastResponse, serve } from 'srvx';
import { program } from '../program.js';
import { announce } from './parent.js';

const headers = { 'content-type': 'application/json' };

async function fetch(request) {
  const { ok, result } = await program.invoke('greet', await request.json(), { surface: 'http' });
  return new FastResponse(JSON.stringify({ ok, result }), { status: ok ? 200 : 400, headers });
}

announce(await serve({ fetch, hostname: '127.0.0.1', port: 0, silent: true }).ready());
