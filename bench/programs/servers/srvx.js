import { FastResponse, serve } from 'srvx';
import { greet, schema } from '../greet.js';
import { announce } from './parent.js';

const headers = { 'content-type': 'application/json' };

async function fetch(request) {
  const { data, error } = schema.safeParse(await request.json());
  const reply = error ? { ok: false, issues: error.issues } : { ok: true, result: greet(data) };
  return new FastResponse(JSON.stringify(reply), { status: error ? 400 : 200, headers });
}

announce(await serve({ fetch, hostname: '127.0.0.1', port: 0, silent: true }).ready());
