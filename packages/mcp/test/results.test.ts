import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { connect, fixture, overStdio } from './support.ts';

const args = [fixture('results.js'), 'mcp', 'stdio'];

async function version1() {
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  return client;
}

test.each([
  ['1', version1],
  ['2', () => connect(overStdio(args))],
])(
  'version %s of the official client takes every result that passed .returns()',
  async (_, open) => {
    const client = await open();
    onTestFinished(() => client.close());
    const results = {};
    for (const { name, outputSchema } of (await client.listTools()).tools) {
      expect(outputSchema).toBeDefined();
      results[name] = (await client.callTool({ name })).structuredContent;
    }
    expect(results).toEqual({
      link: { value: 'https://example.test/wiki/Köln' },
      query: { value: 'https://example.test/?tag[]=a' },
      price: { value: 19.99 },
      local: { value: '2026-01-01T10:00:00' },
      blank: {},
      point: { value: [1, 'a'] },
      nothing: {},
    });
  },
);
