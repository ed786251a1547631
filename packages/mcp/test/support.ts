import { fileURLToPath } from 'node:url';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { mcp, mcpHandler } from '@polyverb/mcp';
import { onTestFinished } from 'vitest';
import { listeningProcess, listeningWith } from '../../../tests/support/servers.ts';

export const MODERN = '2026-07-28';
export const LEGACY = '2025-11-25';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** The official client. With `answer`, it can fill in forms. */
export async function connect(transport, { revision = MODERN, answer } = {}) {
  const client = new Client(
    { name: 'test', version: '1.0.0' },
    {
      capabilities: answer ? { elicitation: {} } : {},
      ...(revision === MODERN && { versionNegotiation: { mode: 'auto' } }),
    },
  );
  if (answer) client.setRequestHandler('elicitation/create', ({ params }) => answer(params));
  await client.connect(transport);
  const call = (name, input, options) => client.callTool({ name, arguments: input }, options);
  return Object.assign(client, { call });
}

export const overHttp = (url, options) => new StreamableHTTPClientTransport(new URL(url), options);

export const overStdio = (args, options) =>
  new StdioClientTransport({ command: process.execPath, args, stderr: 'ignore', ...options });

/** A client that reaches a program through its handler, and the server's log. */
export async function mounted(program, { answer, headers, ...options } = {}) {
  const log = [];
  const runtime = { error: (text) => log.push(text), ...options.runtime };
  const handler = await mcpHandler(program, { ...options, runtime });
  const fetch = (url, init) => handler(new Request(url, init));
  const transport = overHttp('http://127.0.0.1/mcp', { fetch, requestInit: { headers } });
  const client = await connect(transport, { answer });
  onTestFinished(() => client.close());
  return Object.assign(client, { log });
}

/** Serves a program on a free port of loopback. */
export const listening = (program, options) => listeningWith(mcp, program, options);

/** Starts `mcp http` as a process, on a free port of loopback. */
export const serverProcess = (script, ...args) => listeningProcess([script, 'mcp', ...args]);

export const texts = (result) => result.content.map((block) => block.text);
