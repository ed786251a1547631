import { once } from 'node:events';
import { createServer } from 'node:http';
import { fromOpenApi } from '@polyverb/openapi';
import { runCommand } from '@polyverb/testkit';
import { createProgram } from 'polyverb';
import { onTestFinished } from 'vitest';

export const json = (body, status = 200, headers = {}) => Response.json(body, { status, headers });

/** A server on loopback for one test. It keeps each request, and answers with what `reply` gives. */
export async function serving(reply = () => json({})) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const bytes = Buffer.concat(await incoming.toArray());
    const { method, url, headers } = incoming;
    const request = { method, url, headers, bytes, body: bytes.toString() };
    const response = await reply(request, requests.push(request));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}

export const documentOf = (paths, more) => ({
  openapi: '3.1.0',
  info: { title: 'Test', version: '1' },
  paths,
  ...more,
});

/** A document whose only operation is the command `call`. */
export const operationOf = (method, path, operation, more) =>
  documentOf({ [path]: { [method]: { operationId: 'call', ...operation } } }, more);

export const bodyOf = (schema, type = 'application/json', more = {}) => ({
  requestBody: { required: true, content: { [type]: { schema, ...more } } },
});

/** The program `shop` for a document, with a server of its own as the base URL. */
export async function open(source, { reply, ...options } = {}) {
  const server = await serving(reply);
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const extension = await fromOpenApi(source, { baseUrl: server.url, onWarning, ...options });
  const program = createProgram('shop').extend(extension);
  const run = (line, settings) => runCommand(program, line, settings);
  return { ...server, program, warnings, run };
}

/** The commands of a program that have an action, as its manifest lists them. */
export async function commandsOf(program) {
  const all = (command) => [command, ...command.commands.flatMap(all)];
  return all(await program.manifest()).filter(({ runnable }) => runnable);
}
