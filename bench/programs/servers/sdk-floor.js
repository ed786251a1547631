// The least that any MCP surface of ours could do: the SDK's low-level server, and the pipeline with
// an output of its own. It has no limits, progress, forms or errors.
import { Server } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { program } from '../program.js';

serveStdio(() => {
  const server = new Server({ name: 'app', version: '0.0.0' }, { capabilities: { tools: {} } });
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq: { signal } }) => {
    const options = { surface: 'mcp', signal, runtime: { output() {} } };
    const { result } = await program.invoke(params.name, params.arguments, options);
    return { content: [{ type: 'text', text: result }] };
  });
  return server;
});
