import { CANCEL, runCommand } from '@polyverb/testkit';
import { type } from 'arktype';
import { createProgram, field } from 'polyverb';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const programOf = (schema, meta?) =>
  createProgram('app')
    .arguments(schema, meta)
    .action((args, ctx) => ({ args, sources: ctx.sources }));

/** Runs with these answers by name, and gives the questions that were asked. */
async function converse(program, line, answers, runtime = {}) {
  const questions = [];
  const prompt = (question) => {
    questions.push(question);
    return answers[question.name];
  };
  const outcome = await program.eval(line, { runtime: { prompt, env: {}, ...runtime } });
  const asked = questions.map(({ name }) => name);
  return { questions, asked, args: outcome.result?.args, error: outcome.error, outcome };
}

test('the type picks the prompt, and reads the answer', async () => {
  const schema = z.object({
    zip: z.string().describe('Postal code'),
    token: z.string().meta({ secret: true }),
    sure: z.boolean(),
    level: z.literal([1, 2]),
    tools: z.array(z.enum(['lint', 'test'])),
    port: z.int(),
    due: z.date(),
    sizes: z.array(z.number()),
    words: z.array(z.string()),
    db: z.object({ host: z.string() }),
  });
  const answers = {
    ...{ zip: '00501', token: ' s ', sure: false, level: 2, tools: [], port: ' 80 ' },
    ...{ due: '2030-01-02', sizes: '1, 2.5,', words: '["a,b"]', db: '{"host":"h"}' },
  };
  const { questions, args } = await converse(programOf(schema, { interactive: true }), '', answers);
  expect(questions.map(({ kind, message }) => `${kind}: ${message}`)).toEqual([
    ...['text: Postal code', 'password: token', 'confirm: sure', 'select: level'],
    ...['multiselect: tools', 'text: port', 'text: due (YYYY-MM-DD)'],
    ...['text: sizes (separated by commas)', 'text: words (separated by commas)'],
    'text: db (as JSON)',
  ]);
  expect(args).toEqual({
    ...{ zip: '00501', token: ' s ', sure: false, level: 2, tools: [], port: 80 },
    ...{ due: new Date('2030-01-02'), sizes: [1, 2.5], words: ['a,b'], db: { host: 'h' } },
  });
});

test.each([
  ['zod', z.object({ port: z.number().min(1024) })],
  ['valibot', v.object({ port: v.pipe(v.number(), v.minValue(1024)) })],
  ['arktype', type({ port: 'number >= 1024' })],
])('a wrong answer is refused in the words of the schema: %s', async (_, schema) => {
  const program = programOf(schema, { interactive: true });
  const mended = await runCommand(program, '', { answers: { port: ['', 'x', '80', '8080'] } });
  expect(mended.result).toEqual({ args: { port: 8080 }, sources: { port: 'prompt' } });
  const stuck = await runCommand(program, '', { answers: { port: '80' } });
  expect(stuck.error.message).toMatch(/refused: .*1024/);
});

describe('what is asked', () => {
  const schema = z.object({
    name: z.string(),
    host: z.string().meta({ env: 'HOST' }),
    port: z.int().default(80),
    note: z.string().optional(),
    key: z.string().default('s3cret').meta({ secret: true }),
  });

  test('only required fields that no other source supplied', async () => {
    const program = programOf(schema, { interactive: true, positional: ['name'] });
    const run = await converse(program, '', { name: 'a' }, { env: { HOST: 'h' } });
    expect(run.asked).toEqual(['name']);
    expect((await converse(program, 'a --host h', {})).asked).toEqual([]);
  });

  test('named fields in their order, with any default offered but a secret one', async () => {
    const program = programOf(schema, { interactive: ['note', 'port', 'key'] });
    const run = await converse(program, '--name a --host h', { note: '', port: '', key: '' });
    expect(run.questions.map((one) => [one.name, one.default, one.optional])).toEqual([
      ['note', undefined, true],
      ['port', 80, true],
      ['key', undefined, true],
    ]);
    expect(run.args).toEqual({ name: 'a', host: 'h', port: 80, key: 's3cret' });
    expect(run.outcome.result.sources.port).toBe('default');
  });

  test('then the optional fields that are picked', async () => {
    const program = programOf(schema, { interactive: true, optionalInteractive: true });
    const answers = { name: 'a', optionalInteractive: ['note'], note: 'hi' };
    const run = await converse(program, '--host h --key k', answers);
    expect(run.asked).toEqual(['name', 'optionalInteractive', 'note']);
    expect(run.questions[1].choices.map(({ value }) => value)).toEqual(['port', 'note']);
    expect(run.args).toMatchObject({ port: 80, note: 'hi' });
  });

  test('nothing unless the command or --interactive says so', async () => {
    expect((await converse(programOf(schema), '', {})).asked).toEqual([]);
    expect((await converse(programOf(schema), '--interactive', {})).asked).toEqual([
      'name',
      'host',
    ]);
  });

  test('nothing when a given value already dooms the run', async () => {
    const run = await converse(programOf(schema, { interactive: true }), '--port eighty', {});
    expect(run.asked).toEqual([]);
    expect(run.error.message).toContain('"eighty"');
  });

  test('globals too', async () => {
    const program = createProgram('app')
      .globals({ region: field.string() }, { interactive: true })
      .command('go', (c) => c.action((args) => args));
    const { result } = await runCommand(program, 'go', { answers: ['eu'] });
    expect(result).toEqual({ region: 'eu' });
  });
});

test('prompt metadata overrides a question, follows earlier answers, or skips it', async () => {
  const program = programOf(
    z.object({ cloud: z.string(), region: z.string().optional(), id: z.string().optional() }),
    {
      interactive: ['cloud', 'region', 'id'],
      fields: {
        cloud: { prompt: { message: 'Where?', choices: ['aws', 'local'] } },
        region: { prompt: async ({ cloud }) => cloud === 'aws' && { kind: 'password' } },
        id: { prompt: false },
      },
    },
  );
  const aws = await converse(program, '', { cloud: 'aws', region: 'eu' });
  expect(aws.questions).toMatchObject([
    { kind: 'select', message: 'Where?' },
    { kind: 'password' },
  ]);
  expect((await converse(program, '', { cloud: 'local' })).asked).toEqual(['cloud']);
});

test("a union's discriminator comes first, then the fields of that variant", async () => {
  const union = z.discriminatedUnion('via', [
    z.object({ text: z.string(), via: z.literal('mail'), address: z.string() }),
    z.object({ text: z.string(), via: z.literal('sms'), number: z.int() }),
  ]);
  const answers = { via: 'sms', text: 'hi', number: '5' };
  const run = await converse(programOf(union, { interactive: true }), '', answers);
  expect(run.asked).toEqual(['via', 'text', 'number']);
  expect(run.args).toEqual({ via: 'sms', text: 'hi', number: 5 });
});

describe('fields that depend on each other', () => {
  const optional = z.string().optional();
  const schema = z.object({ file: optional, url: optional, user: optional, pass: optional });
  const relations = { exclusive: [['file', 'url']], together: [['user', 'pass']] };

  test('an answer rules out its exclusive partner, and an empty one does not', async () => {
    const program = programOf(schema, { ...relations, interactive: ['file', 'url'] });
    expect((await converse(program, '', { file: 'f' })).asked).toEqual(['file']);
    expect((await converse(program, '', { file: '', url: 'u' })).args).toEqual({ url: 'u' });
  });

  test('a value calls for those that go together with it, even one that was skipped', async () => {
    const program = programOf(schema, { ...relations, interactive: ['user', 'pass'] });
    const { result } = await runCommand(program, '', { answers: ['', 'p', '', 'u'] });
    expect(result.args).toEqual({ user: 'u', pass: 'p' });
  });

  test('a group of which one is needed asks which, unless it has one', async () => {
    const meta = { atLeastOne: [['url', 'all']], interactive: true };
    const program = programOf({ url: optional, all: z.boolean().optional() }, meta);
    const given = async (line, answers) =>
      (await runCommand(program, line, { answers })).result.args;
    expect(await given('', ['url', '', 'u'])).toEqual({ url: 'u' });
    expect(await given('', ['all'])).toEqual({ all: true });
    expect(await given('--url u', [])).toEqual({ url: 'u' });
  });

  test('the offer of optional fields refuses two exclusive ones, and adds a partner', async () => {
    const program = programOf(schema, { ...relations, optionalInteractive: true });
    const answers = { optionalInteractive: [['file', 'url'], ['user']], user: 'u', pass: 'p' };
    expect((await runCommand(program, '', { answers })).result.args).toEqual({
      user: 'u',
      pass: 'p',
    });
  });
});

describe('when no one may be asked', () => {
  const schema = { name: field.string().meta({ env: 'NAME' }), port: field.integer().default(80) };
  const program = programOf(schema, { interactive: ['name', 'port'] });
  const runtime = { prompt: () => 'asked' };

  test('a default applies, and the error lists every way to supply the rest', async () => {
    expect((await runCommand(program, '--name a')).result.args).toEqual({ name: 'a', port: 80 });
    const { exitCode, stderr } = await runCommand(program, '');
    expect([exitCode, stderr.split('\n')[0]]).toEqual([
      2,
      'error: --name is required (or set NAME)',
    ]);
  });

  test('--no-interactive, run(), parse() and remote surfaces never prompt', async () => {
    const missing = { issues: [{ kind: 'missing' }] };
    expect((await program.eval('--no-interactive', { runtime })).error).toMatchObject(missing);
    expect((await program.parse('', { runtime })).error).toMatchObject(missing);
    expect((await program.invoke('', {}, { runtime, surface: 'mcp' })).error).toMatchObject(
      missing,
    );
    await expect(program.run('', {}, { runtime })).rejects.toMatchObject(missing);
  });
});

describe('a question from an action', () => {
  const program = createProgram('app').action((_, ctx) =>
    ctx.command.service('prompter').ask(ctx, { name: 'ok', kind: 'confirm', message: 'Install?' }),
  );

  test('gets its answer, or cancels the run', async () => {
    expect((await runCommand(program, '', { answers: { ok: true } })).result).toBe(true);
    const { exitCode, error } = await runCommand(program, '', { answers: [CANCEL] });
    expect([exitCode, error.code]).toEqual([130, 'cancelled']);
  });

  test('fails plainly where it cannot be asked', async () => {
    expect((await runCommand(program, '')).error).toMatchObject({
      code: 'not_interactive',
      exitCode: 2,
      message: 'cannot ask "Install?", as this run is not interactive',
    });
  });
});
