import { expect, onTestFinished, test } from 'vitest';
import { connect, fixture, LEGACY, MODERN, overStdio, texts } from './support.ts';

async function start(options) {
  const client = await connect(overStdio([fixture('confirming.js'), 'mcp', 'stdio']), options);
  onTestFinished(() => client.close());
  return client;
}

test.each([MODERN, LEGACY])(
  'a %s client with forms is asked, whatever the model says',
  async (revision) => {
    const accept = (content) => ({ action: 'accept', content });
    const answers = [
      ...[{ action: 'decline' }, { action: 'cancel' }, accept({ yes: false })],
      ...[accept({ id: 4 }), accept({ yes: true })],
    ];
    const asked = [];
    const client = await start({
      revision,
      answer: ({ message }) => answers[asked.push(message) - 1],
    });
    for (const id of [1, 2, 3]) {
      const refused = await client.call('rm', { id, yes: true });
      expect([refused.isError, texts(refused)[0]]).toEqual([
        true,
        expect.stringContaining('did not agree'),
      ]);
    }
    expect((await client.call('rm', {})).structuredContent).toEqual({ deleted: [{ id: 4 }] });
    expect(asked.toSpliced(3, 1)).toEqual(['Delete 1?', 'Delete 2?', 'Delete 3?', 'Delete 4?']);
  },
);

test.each([MODERN, LEGACY])('a %s client without forms is told to call again', async (revision) => {
  const client = await start({ revision });
  expect((await client.listTools()).tools[0]).toMatchObject({
    inputSchema: { properties: { yes: { type: 'boolean' } }, required: ['id'] },
    annotations: { destructiveHint: true },
  });
  for (const input of [{ id: 1 }, { id: 1, yes: false }]) {
    const first = await client.call('rm', input);
    expect(first.isError).toBe(true);
    expect(texts(first)[0]).toMatch(/Delete 1\?\n.*call again with yes: true/);
  }
  const second = await client.call('rm', { id: 2, yes: true });
  expect(second.structuredContent).toEqual({ deleted: [{ id: 2 }] });
});
