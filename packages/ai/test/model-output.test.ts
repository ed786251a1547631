import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createOpenAI } from '@ai-sdk/openai';
import { generateText, stepCountIs } from 'ai';
import { ActionError, createProgram, field } from 'polyverb';
import { content } from 'polyverb/mcp';
import { describe, expect, test } from 'vitest';
import { converse } from './mock-model.ts';

const image = { type: 'image', data: new Uint8Array([1, 2, 3]), mimeType: 'image/png' };
const audio = { type: 'audio', data: new Uint8Array([4, 5, 6]), mimeType: 'audio/wav' };

const program = createProgram('p')
  .command('chart', (c) => c.action(() => content('Chart', image)))
  .command('sound', (c) => c.action(() => content(audio)))
  .command('plain', (c) => c.action(() => ({ content: [{ type: 'text', text: 'data' }] })))
  .command('say', (c) =>
    c.arguments({ text: field.string() }).action(({ text }, ctx) => ctx.out.log(text)),
  )
  .command('check', (c) =>
    c.action((_, ctx) => {
      ctx.out.log('2 files are broken');
      ctx.setExitCode(3);
      return { broken: 2 };
    }),
  )
  .command('fail', (c) =>
    c.arguments({ expected: field.boolean() }).action(({ expected }, ctx) => {
      ctx.out.log('so far');
      throw expected ? new ActionError('no room') : new Error('a bug');
    }),
  );

const quiet = { runtime: { output() {}, error() {} } };
const FAILED = '{"broken":2}\n2 files are broken\nThe command failed with exit code 3.';

describe.each(['5', '6', '7'])('version %s of the SDK', (version) => {
  test('tells the model what was printed and a failing exit code, and the program the result', async () => {
    const output = [];
    const tools = await program.tools({ runtime: { output: (text) => output.push(text) } });
    const calls = [
      ['say', { text: 'one' }],
      ['say', { text: 'two' }],
      ['check', {}],
      ['plain', {}],
    ];
    const { told, result } = await converse(version, tools, calls);
    const plain = { content: [{ type: 'text', text: 'data' }] };
    expect(told).toEqual([
      { type: 'text', value: 'one' },
      { type: 'text', value: 'two' },
      { type: 'error-text', value: FAILED },
      { type: 'json', value: plain },
    ]);
    const results = result.steps.flatMap((step) => step.toolResults.map((one) => one.output));
    expect(results).toEqual([null, null, { broken: 2 }, plain]);
    expect(output.join('')).toBe('one\ntwo\n2 files are broken\n');
  });

  test('gives the model an image as an image, also through the one tool', async () => {
    const tools = { ...(await program.tools()), all: await program.tool() };
    const calls = [
      ['chart', {}],
      ['all', { command: 'chart' }],
    ];
    const { told } = await converse(version, tools, calls);
    const part = {
      5: { type: 'media', data: 'AQID' },
      6: { type: 'image-data', data: 'AQID' },
      7: { type: 'file', data: { type: 'data', data: 'AQID' } },
    }[version];
    const value = [
      { type: 'text', text: 'Chart' },
      { ...part, mediaType: 'image/png' },
    ];
    expect(told).toMatchObject([
      { type: 'content', value },
      { type: 'content', value },
    ]);
  });
});

test('the printing follows an expected failure, and not an unexpected one', async () => {
  const { fail } = await program.tools(quiet);
  await expect(fail.execute({ expected: true })).rejects.toThrow(/no room\nso far$/);
  await expect(fail.execute({ expected: false })).rejects.not.toThrow(/so far/);
});

test('calls at once never get the printing of another', async () => {
  const { say } = await program.tools(quiet);
  const inputs = [{ text: 'one' }, { text: 'two' }];
  await Promise.all(inputs.map((input) => say.execute(input, { toolCallId: 'same' })));
  expect(say.toModelOutput(null)).toEqual({ type: 'json', value: null });
  const told = inputs.map((input) =>
    say.toModelOutput({ toolCallId: 'same', input, output: null }),
  );
  expect(told.map(({ value }) => value)).toEqual(['one', 'two']);
});

test('an image from a stored conversation is still an image', async () => {
  const { chart } = await program.tools();
  const output = JSON.parse(JSON.stringify(content(image)));
  expect(chart.toModelOutput({ toolCallId: 'old', input: {}, output }).value).toEqual([
    { type: 'image-data', data: 'AQID', mediaType: 'image/png' },
  ]);
});

const providers = {
  anthropic: {
    model: (options) => createAnthropic(options)('claude-sonnet-4-5'),
    reply: (name) => ({
      type: 'message',
      content: name ? [{ type: 'tool_use', id: 't1', name, input: {} }] : [],
      stop_reason: name ? 'tool_use' : 'end_turn',
      usage: { input_tokens: 1, output_tokens: 1 },
    }),
    told: (body) => body.messages.at(-1).content[0],
  },
  openai: {
    model: (options) => createOpenAI(options)('gpt-5'),
    reply: (name) => ({
      output: name
        ? [{ type: 'function_call', id: 'f', call_id: 't1', name, arguments: '{}' }]
        : [],
      usage: { input_tokens: 1, output_tokens: 1 },
    }),
    told: (body) => body.input.at(-1).output,
  },
  google: {
    model: (options) => createGoogleGenerativeAI(options)('gemini-2.5-flash'),
    reply: (name) => {
      const parts = [name ? { functionCall: { name, args: {} } } : { text: 'done' }];
      return { candidates: [{ content: { role: 'model', parts }, finishReason: 'STOP' }] };
    },
    told: (body) => body.contents.at(-1).parts,
  },
};

/** What a real provider sends to its API as the result of a tool. */
async function sent(provider, name) {
  const { model, reply, told } = providers[provider];
  const bodies = [];
  const fetch = async (_, { body }) =>
    Response.json(reply(bodies.push(JSON.parse(body)) === 1 ? name : undefined));
  const { warnings } = await generateText({
    model: model({ apiKey: 'none', baseURL: 'http://127.0.0.1/mock', fetch }),
    tools: await program.tools(quiet),
    prompt: 'go',
    stopWhen: stepCountIs(2),
  });
  expect(warnings).toEqual([]);
  return told(bodies[1]);
}

test('Anthropic is sent an image, and a failure as one', async () => {
  expect((await sent('anthropic', 'chart')).content).toEqual([
    { type: 'text', text: 'Chart' },
    { type: 'image', source: { type: 'base64', media_type: 'image/png', data: 'AQID' } },
  ]);
  expect(await sent('anthropic', 'check')).toMatchObject({ content: FAILED, is_error: true });
});

test('OpenAI is sent an image, and a failure', async () => {
  expect(await sent('openai', 'chart')).toEqual([
    { type: 'input_text', text: 'Chart' },
    { type: 'input_image', image_url: 'data:image/png;base64,AQID' },
  ]);
  expect(await sent('openai', 'check')).toContain('exit code 3');
});

test('Google is sent an image and audio', async () => {
  const inline = (mimeType, data) => ({ inlineData: { mimeType, data } });
  expect(await sent('google', 'chart')).toContainEqual(inline('image/png', 'AQID'));
  expect(await sent('google', 'sound')).toContainEqual(inline('audio/wav', 'BAUG'));
});

test('warns of each name that a provider refuses, and renames nothing', async () => {
  const log = [];
  const tools = await createProgram('p')
    .command('2fa', (c) => c.action(() => 1))
    .command('find', (c) =>
      c
        .arguments({ größe: field.number(), $top: field.number(), 'per-page': field.number() })
        .action(() => 1),
    )
    .tools({ runtime: { error: (text) => log.push(text) } });
  expect(Object.keys(tools)).toEqual(['2fa', 'find']);
  expect(log.map((line) => line.split(': ')[1])).toEqual([
    'Gemini refuses the tool name "2fa"',
    'Anthropic refuses the field name "größe" of the tool "find"',
    'Anthropic refuses the field name "$top" of the tool "find"',
  ]);
});
