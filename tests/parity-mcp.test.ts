import { ActionError, createProgram } from 'polyverb';
import { afterAll, expect, test } from 'vitest';
import * as z from 'zod';
import { mounted } from '../packages/mcp/test/support.ts';
import { openSurfaces, SURFACES } from './support/surfaces.ts';

const program = createProgram('app').command('show', (c) =>
  c
    .configure({
      resource: 'app://show/{text}{?count,when}',
      prompt: true,
      tool: true,
      mutation: false,
    })
    .arguments(z.object({ text: z.string(), count: z.int().default(1), when: z.date().optional() }))
    .action((args) => {
      if (args.count === 0) throw new ActionError('it is taken', { code: 'taken' });
      if (args.count < 0) throw new TypeError('oops');
      return { role: 'user', content: JSON.stringify(args) };
    }),
);

const { call, close } = await openSurfaces(program);
afterAll(close);

/** The replies of the command as a resource, as a prompt, and behind the search tools. */
async function otherReplies(input) {
  const client = await mounted(program, { discovery: 'search' });
  const tools = await program.tools({ discovery: 'search', runtime: { error() {} } });
  const asText = Object.fromEntries(Object.entries(input).map(([name, one]) => [name, `${one}`]));
  const { text, ...query } = asText;
  const uri = `app://show/${encodeURIComponent(text)}?${new URLSearchParams(query)}`;
  const named = { command: 'show', args: input };
  const replies = [
    client.readResource({ uri }).then(({ contents }) => JSON.parse(contents[0].text)),
    client
      .getPrompt({ name: 'show', arguments: asText })
      .then(({ messages: [{ role, content }] }) => ({ role, content: content.text })),
    client
      .call('call_reading_command', named)
      .then((reply) =>
        reply.isError ? Promise.reject(reply._meta['polyverb/error']) : reply.structuredContent,
      ),
    tools.call_reading_command.execute(named),
  ];
  return Promise.all(
    replies.map((reply) =>
      reply.then(
        (result) => ({ result }),
        (error) => ({ error: (error.data ?? error).code }),
      ),
    ),
  );
}

test.each([
  ...['--help', '007', 'a,b', '[x]', 'a=b&c=d+e%20#?/', 'é 日本'].map((text) => [
    { text },
    undefined,
  ]),
  [{ text: 'a', count: 3, when: new Date('2026-01-02T03:04:05.678Z') }, undefined],
  [{ text: 'a', count: 1.5 }, 'validation'],
  [{ text: 'a', count: 0 }, 'taken'],
  [{ text: 'a', count: -1 }, 'internal'],
])('%o has the same reply as a resource, as a prompt and through search', async (input, error) => {
  const { text, count = 1, when } = input;
  const expected = error
    ? { error }
    : { result: { role: 'user', content: JSON.stringify({ text, count, when }) } };
  const replies = await otherReplies(JSON.parse(JSON.stringify(input)));
  for (const surface of SURFACES) replies.push(await call(surface, 'show', input));
  expect(replies).toEqual(replies.map(() => expected));
});
