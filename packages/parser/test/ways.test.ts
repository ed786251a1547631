import { runCommand } from '@polyverb/testkit';
import * as fc from 'fast-check';
import { createProgram, field } from 'polyverb';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const list = () => z.array(z.string());
const schema = z
  .object({
    files: list(),
    extra: list(),
    output: list().meta({ flags: 'o', variadic: true }),
    host: z.union([z.boolean(), z.string()]).meta({ flags: 'H', optionalValue: true }),
    minify: z.union([z.boolean(), z.enum(['terser'])]).meta({ optionalValue: true }),
    only: z.union([z.boolean(), list()]).meta({ optionalValue: true, variadic: true }),
    watch: z.union([z.boolean(), list()]).meta({ optionalValue: true }),
    force: z.boolean().meta({ flags: 'f', optionalValue: true }),
    names: list().meta({ splitOn: ',' }),
    exclude: list().meta({ bracketList: false }),
    token: z.string().meta({ secret: true }),
  })
  .partial();
const programOf = (meta = {}, config = {}) =>
  createProgram('app')
    .configure(config)
    .arguments(schema, { positional: ['...files'], ...meta })
    .action((args) => args);
const read = async (program, line) => {
  const { error, args } = await program.parse(line);
  return error ? [error.message, ...error.suggestions].join('\n') : args;
};

test.each([
  ['a b -o c d', { files: ['a', 'b'], output: ['c', 'd'] }],
  ['-o a - -5 -f b -o c', { output: ['a', '-', '-5', 'c'], force: true, files: ['b'] }],
  ['-o a -- b', { output: ['a'], files: ['b'] }],
  ['--output=a b', { output: ['a'], files: ['b'] }],
  ['--host', { host: true }],
  ['--host 0 a', { host: '0', files: ['a'] }],
  ['--host true', { host: 'true' }],
  ['--host -f', { host: true, force: true }],
  ['--host -- a', { host: true, files: ['a'] }],
  ['--no-host a', { host: false, files: ['a'] }],
  ['-fHlocal', { force: true, host: 'local' }],
  ['--minify terser', { minify: 'terser' }],
  ['--minify false', { minify: false }],
  ['--only', { only: true }],
  ['--only a,b', { only: ['a,b'] }],
  ['--only a b', { only: ['a', 'b'] }],
  ['--watch 0 a', { watch: ['0'], files: ['a'] }],
  ['--watch=false', { watch: ['false'] }],
  ['-f false a', { force: false, files: ['a'] }],
  ['--force no', { force: true, files: ['no'] }],
  ['--names a,b --names=c', { names: ['a', 'b', 'c'] }],
  [`'--names=["a,b"]'`, { names: ['a,b'] }],
  ['--exclude=[0-9] --exclude=[]', { exclude: ['[0-9]', '[]'] }],
])('%s', async (line, args) => {
  expect(await read(programOf(), line)).toEqual(args);
});

test.each([
  ['-o', '-o (--output) needs a value'],
  ['-o a --hots', 'unknown option "--hots"'],
  ['--host --frce', 'unknown option "--frce"'],
])('%s is a mistake', async (line, text) => {
  expect(await read(programOf(), line)).toContain(text);
});

test('a dotted key of a record is told how a record is written', async () => {
  const program = createProgram('app')
    .arguments({ env: z.record(z.string(), z.string()) })
    .action(() => {});
  expect(await read(program, '--env.MODE=dev')).toBe(
    'unknown option "--env.MODE"\nWrite --env KEY=VALUE',
  );
});

test('a list goes on after "=" where nothing else could take the word', async () => {
  expect(await read(programOf({ positional: [] }), '--output=a b')).toEqual({ output: ['a', 'b'] });
});

test.each([false, true])(
  'afterDashes takes all after "--" (passthrough: %s)',
  async (passthrough) => {
    const program = programOf({ afterDashes: 'extra', passthrough });
    expect(await read(program, 'a -- -f -- b')).toEqual({ files: ['a'], extra: ['-f', '--', 'b'] });
    expect(await read(program, 'a --')).toEqual({ files: ['a'] });
  },
);

test('a spare word after "--" gets an error that names it, and shows no secret', async () => {
  const program = programOf({ positional: [] });
  expect(await read(program, '-- --host x')).toMatch(/"--host", "x" after "--"\n.*leave it out/);
  expect(await read(program, '-- --token hunter2')).toMatch(/^2 unexpected arguments after "--"/);
});

test('metadata of another type is passed over', async () => {
  const foreign = { variadic: 'yes', splitOn: 1, bracketList: 0, implies: ['b'], filePath: 'a.ts' };
  const program = createProgram('app')
    .arguments({ tag: list().meta(foreign), rest: list() }, { positional: ['...rest'] })
    .action(() => {});
  const args = await read(program, '--tag=[a,b] --tag ~/1 c');
  expect(args).toEqual({ tag: ['a', 'b', '~/1'], rest: ['c'] });
  expect(await program.check()).toEqual([]);
});

test('a query splits its values too', async () => {
  const command = await programOf().find('');
  const { input } = command.service('parser').parsePairs(command, [['names', 'a,b']]);
  expect(input).toEqual({ names: ['a', 'b'] });
});

describe('a subcommand whose name is read as a value', () => {
  const args = {
    root: field.string().optional(),
    port: field.integer().optional(),
    mode: field.string().optional(),
    host: schema.shape.host,
  };
  const leaf = (c) =>
    c.arguments(args, { positional: ['root'] }).action((_, ctx) => ctx.command.name);
  const program = createProgram('app')
    .configure({ defaultCommand: 'dev' })
    .globals({ tag: schema.shape.output })
    .command('dev', leaf)
    .command('preview', leaf);

  test.each(['--port 1 preview', '--host preview', '--tag a preview'])('%s warns', async (line) => {
    const { result, stderr } = await runCommand(program, line);
    expect(result).toBe('dev');
    expect(stderr).toMatch(
      /^warning: "preview" was taken as a value.*put it first: app preview\n$/,
    );
  });

  test.each([
    'preview --port 1',
    'dev preview',
    '--mode preview',
    '--port 1 -- preview',
    'preview preview',
  ])('%s does not', async (line) => {
    expect(await runCommand(program, line)).toMatchObject({ exitCode: 0, stderr: '' });
  });
});

const text = fc.oneof(
  fc.string({ maxLength: 4 }),
  fc.constantFrom('', '-', '--', '-5', '-f', '[a,b]', '[]', 'a,b', 'true', 'false', '0'),
);
const some = fc.array(text, { minLength: 1, maxLength: 3 });
const values = fc.record(
  {
    files: fc.array(text, { maxLength: 3 }),
    extra: fc.array(text, { maxLength: 3 }),
    output: fc.array(text, { maxLength: 3 }),
    host: fc.oneof(fc.boolean(), text),
    minify: fc.constantFrom(true, false, 'terser'),
    only: fc.oneof(fc.boolean(), some),
    force: fc.boolean(),
    names: fc.array(text, { maxLength: 3 }),
    exclude: some,
  },
  { requiredKeys: [], noNullPrototype: true },
);

test.each([
  [{}, undefined],
  [{ passthrough: true }, undefined],
  [{ afterDashes: 'extra' }, undefined],
  [{ afterDashes: 'extra', passthrough: true }, undefined],
  [{}, 'commander'],
  [{ afterDashes: 'extra' }, 'yargs'],
  [{ afterDashes: 'extra' }, 'cac'],
])('stringify round-trips with %j, from %s', async (meta, movedFrom) => {
  const program = programOf(meta, { movedFrom });
  const property = fc.asyncProperty(values, async (args) => {
    expect(await read(program, await program.stringify('', args))).toEqual(args);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('stringify refuses an empty list that has no brackets', async () => {
  await expect(programOf().stringify('', { exclude: [] })).rejects.toThrow('needs brackets');
});
