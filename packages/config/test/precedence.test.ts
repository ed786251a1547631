import { createProgram, field, withConfig, withEnv } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { runIn } from './project.ts';

const SOURCES = ['argv', 'stdin', 'env', 'dotenv', 'config', 'prompt', 'default'];

const base = createProgram('app').extend(withEnv()).extend(withConfig());
const report = (args, ctx) => [args.value, ctx.sources.value];
const text = { value: field.string().default('default') };
const list = { value: field.array(field.string()).default(['default']) };
const meta = { stdin: 'value', interactive: ['value'] };
const taking = (schema, more) =>
  base.command('go', (c) => c.arguments(schema, { ...meta, ...more }).action(report));

/** Runs `go` with these sources, each of which supplies its own name. */
async function supplied(program, sources, words, asList) {
  const has = (source) => sources.includes(source);
  const files = {
    ...(has('dotenv') && { '.env': 'APP_VALUE=dotenv' }),
    ...(has('config') && { '.apprc': 'value: config' }),
  };
  const { result, message } = await runIn(files, program, has('argv') ? `go ${words}` : 'go', {
    stdin: has('stdin') ? 'stdin' : '',
    env: has('env') ? { APP_VALUE: 'env' } : {},
    interactive: has('prompt'),
    prompt: () => (asList ? ['prompt'] : 'prompt'),
  });
  return result ?? message;
}

describe.each([
  { kind: 'an option', program: taking(text), words: '--value argv' },
  { kind: 'a positional', program: taking(text, { positional: ['value'] }), words: 'argv' },
  { kind: 'an array', program: taking(list), words: '--value argv', asList: true },
  {
    kind: 'a global',
    program: base.globals(text, { interactive: ['value'] }).command('go', (c) => c.action(report)),
    words: '--value argv',
    sources: SOURCES.filter((source) => source !== 'stdin'),
  },
])('for $kind', ({ program, words, asList, sources = SOURCES }) => {
  const pairs = sources.flatMap((first, at) => sources.slice(at + 1).map((next) => [first, next]));

  test.each(pairs)('%s beats %s', async (first, next) => {
    expect(await supplied(program, [first, next], words, asList)).toEqual([
      asList ? [first] : first,
      first === 'dotenv' ? 'env' : first,
    ]);
  });

  test('a flag that equals the default beats them all', async () => {
    expect(await supplied(program, SOURCES, words.replace('argv', 'default'), asList)).toEqual([
      asList ? ['default'] : 'default',
      'argv',
    ]);
  });
});

test('false, zero and the empty text are values', async () => {
  const program = base
    .arguments({ on: field.boolean(), count: field.number(), name: field.string() })
    .action((args) => args);
  const files = { '.apprc': 'on: true\ncount: 1\nname: config' };
  const { result } = await runIn(files, program, '--no-on --name=', { env: { APP_COUNT: '0' } });
  expect(result).toEqual({ on: false, count: 0, name: '' });
});

test("a remote caller gets the server's settings, and neither --config nor a word of them", async () => {
  const program = base.command('go', (c) => c.arguments({ value: field.number() }).action(report));
  const call = (input, config) =>
    program.invoke('go', input, { surface: 'http', runtime: { config, env: {}, cwd: undefined } });
  expect((await call({}, { value: 1 })).result).toEqual([1, 'config']);
  expect((await call({ config: 'x.json' }, {})).error.message).toBe('unknown field "config"');
  expect((await call({}, { value: 'hunter2' })).error.message).toBe(
    "value must be a number (from the server's settings)",
  );
});
