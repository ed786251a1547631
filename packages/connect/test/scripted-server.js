// An MCP server of the 2025 revision with no library. TOOLS names a JSON file with more tools.
import { appendFileSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const { TOOLS, STARTS, STRICT, STUBBORN } = process.env;
const own = ['pid', 'echo', 'variable', 'wait', 'cancelled', 'die'].map((name) => ({
  name,
  inputSchema: { type: 'object', properties: { text: { type: 'string' } } },
}));
const tools = [...own, ...(TOOLS ? JSON.parse(readFileSync(TOOLS, 'utf8')) : [])];
const send = (message) => console.log(JSON.stringify({ jsonrpc: '2.0', ...message }));
const said = (value) => ({ content: [{ type: 'text', text: String(value) }] });
let cancelled = 0;

function call({ name, arguments: input, _meta }, id) {
  if (name === 'ask') {
    const properties = { age: { type: 'integer', title: 'Your age' } };
    const params = { message: 'Who?', requestedSchema: { type: 'object', properties } };
    return send({ id: `for ${id}`, method: 'elicitation/create', params });
  }
  if (name === 'pid') return said(process.pid);
  if (name === 'variable') return said(process.env[input.text]);
  if (name === 'cancelled') return said(cancelled);
  if (name === 'fail') return { ...said(input.text), isError: true };
  if (name === 'wait') {
    const params = { progressToken: _meta.progressToken, progress: 1, total: 2, message: 'half' };
    return send({ method: 'notifications/progress', params });
  }
  if (name !== 'die') return { content: [], structuredContent: { name, input } };
  console.error('out of luck');
  process.exit(3);
}

const methods = {
  initialize: ({ protocolVersion }) => ({
    protocolVersion,
    capabilities: { tools: {} },
    serverInfo: { name: 'scripted', version: '1.0.0' },
  }),
  'tools/list': ({ cursor = 0 } = {}) => {
    const end = Number(cursor) + 2;
    return { tools: tools.slice(cursor, end), ...(end < tools.length && { nextCursor: `${end}` }) };
  },
  'tools/call': call,
};

if (STARTS) appendFileSync(STARTS, `${process.pid}\n`);
if (STUBBORN) setInterval(() => {}, 1000);
console.log('a banner, which is no message');
for await (const line of createInterface(process.stdin)) {
  const { id, method, params, result: form } = JSON.parse(line);
  if (form) send({ id: Number(id.slice(4)), result: said(JSON.stringify(form.content)) });
  if (method === 'notifications/cancelled') cancelled++;
  if (id === undefined || form) continue;
  if (!methods[method] && STRICT) process.exit(1);
  const result = methods[method]?.(params, id);
  if (result) send({ id, result });
  else if (!methods[method]) send({ id, error: { code: -32601, message: 'no such method' } });
}
