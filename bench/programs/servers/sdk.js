import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { serve } from 'srvx';
import { greet, schema } from '../greet.js';
import { announce } from './parent.js';

function create() {
  const server = new McpServer({ name: 'app', version: '0.0.0' });
  server.registerTool('greet', { inputSchema: schema }, (args) => ({
    content: [{ type: 'text', text: greet(args) }],
  }));
  return server;
}

if (process.argv[2] === 'stdio') {
  serveStdio(create);
} else {
  const { fetch } = createMcpHandler(create);
  const options = { hostname: '127.0.0.1', port: 0, silent: true };
  announce(await serve({ ...options, fetch: (request) => fetch(request) }).ready());
}
