import assert from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expected, input } from '../greet.js';

const CONNECTIONS = 32;

/** Starts one of `servers/` on loopback. It ends with this process. */
export async function start(name, surface) {
  const child = fork(`servers/${name}.js`, [surface], { execArgv: ['--expose-gc'] });
  process.on('exit', () => child.kill('SIGKILL'));
  const next = async () => (await once(child, 'message'))[0];
  return { url: new URL(await next()), heap: () => child.send('heap') && next() };
}

/**
 * Posts to `/greet` so many times, and checks each reply. It uses bare sockets, because an HTTP
 * client would be slower than the servers, and so hide the difference between them.
 */
export function post({ hostname, port, host }, count, token) {
  const body = JSON.stringify(input);
  const bearer = token ? `Authorization: Bearer ${token}\r\n` : '';
  const head = `POST /greet HTTP/1.1\r\nHost: ${host}\r\n${bearer}Content-Type: application/json`;
  const request = Buffer.from(`${head}\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
  const wanted = JSON.stringify({ ok: true, result: expected });
  let left = count;
  const keepBusy = () => {
    const socket = connect({ host: hostname, port, noDelay: true }).setEncoding('latin1');
    const send = () => (left-- > 0 ? socket.write(request) : socket.end());
    let reply = '';
    socket.on('connect', send).on('data', (text) => {
      reply += text;
      if (!reply.endsWith('}') && !reply.endsWith('\r\n0\r\n\r\n')) return;
      assert(reply.startsWith('HTTP/1.1 200') && reply.includes(wanted), reply);
      reply = '';
      send();
    });
    return once(socket, 'close');
  };
  return Promise.all(Array.from({ length: CONNECTIONS }, keepBusy));
}

/** A function that calls the tool with the official client, over HTTP or, given a name, stdio. */
export async function toolCaller(server, token) {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  const client = new Client(
    { name: 'bench', version: '0.0.0' },
    { versionNegotiation: { mode: 'auto' } },
  );
  await client.connect(
    typeof server === 'string'
      ? new StdioClientTransport({
          command: process.execPath,
          args: [`servers/${server}.js`, 'stdio'],
        })
      : new StreamableHTTPClientTransport(server, { requestInit: { headers } }),
  );
  return async () => {
    const { content } = await client.callTool({ name: 'greet', arguments: input });
    assert.equal(content[0].text, expected);
  };
}
