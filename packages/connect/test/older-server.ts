import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { onLoopback } from '../../auth/test/support.ts';

const said = (text) => ({ content: [{ type: 'text', text }] });

function toolsOf() {
  const server = new McpServer({ name: 'older', version: '1.0.0' });
  server.registerTool('session', {}, ({ sessionId }) => said(sessionId));
  server.registerTool('ask', {}, async () => {
    const requestedSchema = { type: 'object', properties: { age: { type: 'integer' } } };
    const { content } = await server.server.elicitInput({ message: 'How old?', requestedSchema });
    return said(JSON.stringify(content));
  });
  return server;
}

/** A server on the official 1.x library. `listened` resolves when a client has opened its stream. */
export async function olderServer() {
  const sessions = new Map();
  const ended = [];
  const listened = Promise.withResolvers();
  const server = await onLoopback(() => async (request, response) => {
    const id = request.headers['mcp-session-id'];
    if (request.method === 'GET') setImmediate(listened.resolve);
    if (id)
      return sessions.has(id)
        ? sessions.get(id).handleRequest(request, response)
        : response.writeHead(404).end();
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: () => crypto.randomUUID(),
      onsessioninitialized: (id) => sessions.set(id, transport),
      onsessionclosed: (id) => ended.push(sessions.delete(id)),
    });
    await toolsOf().connect(transport);
    await transport.handleRequest(request, response);
  });
  return { ...server, sessions, ended, listened: listened.promise };
}
