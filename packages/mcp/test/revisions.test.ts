import { Client } from 'mcp-sdk-1.10/client/index.js';
import { StdioClientTransport } from 'mcp-sdk-1.10/client/stdio.js';
import { StreamableHTTPClientTransport } from 'mcp-sdk-1.10/client/streamableHttp.js';
import { createProgram, field } from 'polyverb';
import { mcpHandler } from 'polyverb/mcp';
import { expect, onTestFinished, test } from 'vitest';
import { fixture, LEGACY, mounted, overStdio, serverProcess } from './support.ts';

const script = fixture('revisions.js');
const link = { type: 'text', text: 'Report: file:///report.pdf' };

test.each(['stdio', 'http'])('SDK 1.10 gets only what 2024-11-05 has, over %s', async (way) => {
  const server = way === 'http' ? await serverProcess(script) : undefined;
  const client = new Client({ name: 'test', version: '1.0.0' });
  onTestFinished(async () => {
    await client.close();
    await server?.stop();
  });
  await client.connect(
    server
      ? new StreamableHTTPClientTransport(new URL(server.url))
      : new StdioClientTransport({ command: process.execPath, args: [script, 'mcp', 'stdio'] }),
  );
  expect(client.getServerVersion()).toEqual({ name: 'app', version: '0.0.0' });
  const { tools } = await client.listTools();
  expect(Object.keys(tools[1]).sort()).toEqual(['description', 'inputSchema', 'name']);
  expect((await client.callTool({ name: 'media' })).content).toEqual([
    link,
    {
      type: 'resource',
      resource: { uri: 'attachment:audio-1', mimeType: 'audio/wav', blob: 'AQID' },
    },
  ]);
  const seen = [];
  const onprogress = (progress) => seen.push(progress);
  expect(await client.callTool({ name: 'count' }, undefined, { onprogress })).toEqual({
    content: [{ type: 'text', text: '[{"n":1}]' }],
  });
  expect(seen.filter((progress) => 'message' in progress)).toEqual([]);
});

/** Speaks a revision by hand, since no one client speaks them all. */
async function speaking(protocolVersion, capabilities = {}) {
  const transport = overStdio([script, 'mcp', 'stdio']);
  const waiting = [];
  transport.onmessage = (message) => waiting.shift()(message);
  await transport.start();
  onTestFinished(() => transport.close());
  const send = (message) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      transport.send({ jsonrpc: '2.0', ...message });
    });
  let id = 100;
  const ask = (method, params) => send({ id: id++, method, params });
  const clientInfo = { name: 'test', version: '1.0.0' };
  const { result } = await ask('initialize', { protocolVersion, capabilities, clientInfo });
  await transport.send({ jsonrpc: '2.0', method: 'notifications/initialized' });
  return { ask, send, serverInfo: result.serverInfo };
}

test('2025-03-26 gets annotations and audio, but no links or output schemas', async () => {
  const { ask } = await speaking('2025-03-26');
  const { inputSchema: _, ...count } = (await ask('tools/list')).result.tools[1];
  expect(count).toEqual({
    name: 'count',
    description: 'Count',
    annotations: { title: 'Count', readOnlyHint: true, destructiveHint: false },
  });
  expect((await ask('tools/call', { name: 'media' })).result.content).toEqual([
    link,
    { type: 'audio', data: 'AQID', mimeType: 'audio/wav' },
  ]);
});

test('2025-06-18 gets links, and forms of the controls that it has', async () => {
  const { ask, send, serverInfo } = await speaking('2025-06-18', { elicitation: {} });
  expect(serverInfo).toEqual({ name: 'app', title: 'App', version: '0.0.0' });
  expect((await ask('tools/call', { name: 'media' })).result.content[0].type).toBe('resource_link');
  const { id, params } = await ask('tools/call', { name: 'order' });
  expect(params).not.toHaveProperty('mode');
  expect(params.requestedSchema.properties).toEqual({
    size: { type: 'string', title: 'size', enum: ['s'], enumNames: ['Small'] },
    extras: {
      type: 'string',
      title: 'extras',
      description: 'any of ice, milk, separated by commas',
    },
  });
  const { result } = await send({
    id,
    result: { action: 'accept', content: { extras: 'ice, milk' } },
  });
  expect(result.structuredContent).toEqual({ size: 's', extras: ['ice', 'milk'] });
});

test('over HTTP, a client that names its revision only in initialize keeps it', async () => {
  const program = createProgram('p').command('one', (c) => c.action(() => ({ n: 1 })));
  const post = async (method, params, more) =>
    (await mcpHandler(program))(
      new Request('http://127.0.0.1/mcp', {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          accept: 'application/json, text/event-stream',
          ...more,
        },
        body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      }),
    );
  const clientInfo = { name: 'test', version: '1.0.0' };
  const { headers } = await post('initialize', {
    protocolVersion: LEGACY,
    capabilities: {},
    clientInfo,
  });
  const session = { 'mcp-session-id': headers.get('mcp-session-id') };
  const call = async (more) => (await post('tools/call', { name: 'one' }, more)).text();
  expect(await call(session)).toContain('structuredContent');
  expect(await call()).not.toContain('structuredContent');
});

test('the server warns of names that a provider refuses, and renames nothing', async () => {
  const client = await mounted(
    createProgram('p').command('2fa', (c) => c.arguments({ $top: field.number() }).action(() => 1)),
  );
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(['2fa']);
  expect(client.log).toEqual([
    expect.stringContaining('Gemini refuses the tool name "2fa"'),
    expect.stringContaining('Anthropic refuses the field name "$top"'),
  ]);
});
