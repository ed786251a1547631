import { createProgram, field } from 'polyverb';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { mounted, texts } from './support.ts';

/** Calls a command, and answers its forms in turn. A string is the user's way of not answering. */
async function ask(schema, { meta = { interactive: true }, input, env = {}, answers = [] }) {
  const forms = [];
  const action = vi.fn((args, ctx) => ({ args, sources: ctx.sources }));
  const program = createProgram('app').arguments(schema, meta).action(action);
  const answer = (form) => {
    const content = answers[forms.push(form) - 1];
    return typeof content === 'string' ? { action: content } : { action: 'accept', content };
  };
  const result = await (await mounted(program, { answer, runtime: { env } })).call('app', input);
  const asked = forms.map((form) => Object.keys(form.requestedSchema.properties));
  const runs = action.mock.calls.length;
  return { forms, asked, runs, text: texts(result)[0], ...result.structuredContent };
}

test('one form asks for every type, and the action runs once', async () => {
  const schema = z.object({
    name: z.string().describe('Your name'),
    size: z.int(),
    sure: z.boolean(),
    level: z.literal([1, 2]),
    colors: z.array(z.enum(['red', 'blue'])),
    ports: z.array(z.number()),
    db: z.object({ host: z.string() }),
    note: z.string().optional(),
  });
  const typed = { name: '007', size: 3, sure: true, colors: ['red'] };
  const answers = [{ ...typed, level: '2', ports: '80, 443', db: '{"host":"h"}' }];
  const { forms, args, sources, runs } = await ask(schema, { answers });
  expect(args).toEqual({ ...typed, level: 2, ports: [80, 443], db: { host: 'h' } });
  expect([forms.length, runs, sources.name]).toEqual([1, 1, 'prompt']);
  expect(forms[0].requestedSchema.properties).toMatchObject({
    name: { type: 'string', title: 'Your name' },
    size: { type: 'integer' },
    sure: { type: 'boolean' },
    level: { enum: ['1', '2'] },
    colors: { type: 'array', items: { enum: ['red', 'blue'] } },
  });
});

test("it asks for nothing that the caller or the server's environment gave", async () => {
  const schema = { a: field.string(), b: field.string().meta({ env: 'B' }), c: field.string() };
  const result = await ask(schema, {
    input: { a: '1' },
    env: { B: '2' },
    answers: [{ c: '3', a: 'x' }],
  });
  expect([result.asked, result.args]).toEqual([[['c']], { a: '1', b: '2', c: '3' }]);
});

test('a secret is never asked for, and never taken from an answer', async () => {
  const schema = { user: field.string(), key: field.string().optional().meta({ secret: true }) };
  const meta = { interactive: ['user', 'key'] };
  const result = await ask(schema, { meta, answers: [{ user: 'ada', key: 'k' }] });
  expect([result.asked, result.args]).toEqual([[['user']], { user: 'ada' }]);
});

test("a union asks for its variant, and then for that one's fields", async () => {
  const schema = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('file'), path: z.string() }),
    z.object({ kind: z.literal('url'), url: z.string() }),
  ]);
  const result = await ask(schema, { answers: [{ kind: 'url' }, { url: 'u' }] });
  expect(result).toMatchObject({
    asked: [['kind'], ['url']],
    args: { kind: 'url', url: 'u' },
    runs: 1,
  });
});

test('a question that depends on other values waits for them', async () => {
  const prompt = ({ region }) => ({ choices: [{ value: `${region}-1`, label: 'First' }] });
  const schema = { region: field.string(), zone: field.string().meta({ prompt }) };
  const result = await ask(schema, { answers: [{ region: 'eu' }, { zone: 'eu-1' }] });
  expect(result.forms[1].requestedSchema.properties.zone.oneOf).toEqual([
    { const: 'eu-1', title: 'First' },
  ]);
  expect(result.args).toEqual({ region: 'eu', zone: 'eu-1' });
});

test('a bad answer is asked again, with the reason', async () => {
  const schema = z.object({ name: z.string(), size: z.int().min(5) });
  const result = await ask(schema, { answers: [{ name: 'a', size: 1 }, { size: 5 }] });
  expect(result.asked).toEqual([['name', 'size'], ['size']]);
  expect(result.forms[1].message).toMatch(/\nsize must .*5/);
  expect(result.args).toEqual({ name: 'a', size: 5 });
});

test('an optional field that is left blank keeps its default', async () => {
  const schema = { size: field.integer().default(7) };
  const result = await ask(schema, { meta: { interactive: ['size'] }, answers: [{}] });
  expect([result.asked, result.args]).toEqual([[['size']], { size: 7 }]);
});

test.each(['decline', 'cancel'])('after a %s, nothing runs', async (way) => {
  const result = await ask({ sure: field.boolean() }, { answers: [way] });
  expect(result).toMatchObject({ runs: 0, text: expect.stringContaining('the user declined') });
});

test.each([
  [{}, 'size is required'],
  [{ size: 'big' }, 'size must be'],
])('nobody is asked where %o fails anyway', async (input, reason) => {
  const schema = { name: field.string(), size: field.integer() };
  const result = await ask(schema, { meta: { interactive: ['name'] }, input });
  expect(result).toMatchObject({ asked: [], text: expect.stringContaining(reason) });
});

test('a client that cannot ask gets the ordinary error', async () => {
  const program = createProgram('app')
    .arguments({ name: field.string() }, { interactive: true })
    .action(() => {});
  const result = await (await mounted(program)).call('app');
  expect(texts(result)).toEqual(['Error (validation): name is required']);
});

test("a missing value in an action's own call does not run the action again", async () => {
  const action = vi.fn((_args, ctx) => ctx.program.run('outer', {}));
  const answer = vi.fn();
  const program = createProgram('app').command('outer', (c) =>
    c.arguments({ name: field.string() }, { interactive: true }).action(action),
  );
  const result = await (await mounted(program, { answer })).call('outer', { name: 'a' });
  expect([result.isError, action.mock.calls.length, answer.mock.calls.length]).toEqual([
    true,
    1,
    0,
  ]);
});
