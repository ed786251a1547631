import { type } from 'arktype';
import { createProgram, field } from 'polyverb';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';

const act = (c) => c.action(() => 1);

/** What only the strict check finds. */
async function found(program) {
  expect(await program.check()).toEqual([]);
  return (await program.check({ strict: true })).map(({ message }) => message);
}

const about = (schema, meta) => found(act(createProgram('app').arguments(schema, meta)));

test('finds near misses for our metadata keys, and leaves other keys alone', async () => {
  const schema = {
    port: z.int().optional().meta({ flag: 'p', title: 'Port', example: 80, widget: 'slider' }),
    db: v.object({ token: v.pipe(v.string(), v.metadata({ secrets: true })) }),
    name: field.string(),
  };
  expect(await about(schema, { fields: { name: { Hidden: true } } })).toEqual([
    '"port" has the metadata "flag", which does nothing: did you mean "flags"?',
    '"db.token" has the metadata "secrets", which does nothing: did you mean "secret"?',
    '"name" has the metadata "Hidden", which does nothing: did you mean "hidden"?',
  ]);
});

test('finds fields that no input can fill', async () => {
  const messages = await about({
    pairs: z.map(z.string(), z.number()).optional(),
    uploads: z.array(z.file()),
    url: v.instance(URL),
    cache: type('Map'),
    either: z.union([z.instanceof(URL), z.string()]),
    made: z.preprocess((text) => new URL(text), z.instanceof(URL)),
    inner: z.instanceof(URL).optional().meta({ hidden: true }),
    data: z.json(),
  });
  expect(messages.map((message) => message.split(':')[0])).toEqual([
    'no input can fill "pairs", which takes a Map',
    'no input can fill "url", which takes a URL',
    'no input can fill "cache", which takes a Map',
  ]);
});

test('finds an option that Node takes, once for a global', async () => {
  const program = createProgram('app')
    .globals({ envFile: field.string().optional() })
    .command('a', act);
  expect(await found(program)).toEqual([
    expect.stringMatching(/^Node takes --env-file .* "envFile"/),
  ]);
});

test.each([[['cli']], [{ rest: false }], ['false'], [{ http: 'no' }]])(
  'finds expose: %j, which closes nothing',
  async (expose) => {
    expect(await found(act(createProgram('app').configure({ expose })))).toEqual([
      expect.stringContaining('expose must be true, false, or an object'),
    ]);
  },
);

test('finds clashing and refused names among the tools alone', async () => {
  const program = createProgram('app')
    .command('db_up', act)
    .command('db', (c) => c.command('up', act))
    .command('2fa', act)
    .command('3fa', (c) => act(c.configure({ expose: false })))
    .command('find', (c) =>
      act(c.arguments({ größe: field.number(), $key: field.string().meta({ secret: true }) })),
    );
  expect(await found(program)).toEqual([
    expect.stringContaining('"app db_up" and "app db up" would both be the tool "db_up"'),
    expect.stringContaining('Gemini refuses the tool name "2fa"'),
    expect.stringContaining('Anthropic refuses the field name "größe"'),
  ]);
});

test("finds unknown builtins, and knows a plugin's", async () => {
  const builtins = { compleshion: false, mcp: false, signals: false, '*': true, mine: false };
  const program = act(createProgram('app', { builtins }).feature({ id: 'mine' }));
  expect(await found(program)).toEqual([
    'builtins names "compleshion", which the program does not have: did you mean "completion"?',
  ]);
  expect(await found(act(createProgram('app', { builtins: ['json', 'mpc'] })))).toHaveLength(1);
});
