import { AjvJsonSchemaValidator as Ajv2 } from '@modelcontextprotocol/client/validators/ajv';
import { AjvJsonSchemaValidator as Ajv1 } from '@modelcontextprotocol/sdk/validation/ajv';
import { toJson } from '@polyverb/lib-text';
import * as fc from 'fast-check';
import { createProgram } from 'polyverb';
import { openapi } from 'polyverb/serve';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { accepts, generated } from './generated.ts';

/** The very validators of the two official MCP clients: draft-07, and 2020-12. */
const validators = [new Ajv1(), new Ajv2()];

function checker(schema) {
  const checks = validators.map((validator) => validator.getValidator(schema));
  return (value) => {
    const refusals = checks.flatMap((check) => check(value).errorMessage ?? []);
    expect(refusals, `${JSON.stringify(value)} under ${JSON.stringify(schema)}`).toEqual([]);
  };
}

function expectOwnDefaults(schema) {
  if (typeof schema !== 'object' || schema === null) return;
  if ('default' in schema && !JSON.stringify(schema).includes('$ref'))
    checker(schema)(schema.default);
  for (const inner of Object.values(schema)) expectOwnDefaults(inner);
}

/** Checks what is published for a schema against values that it accepts, and counts those. */
async function hold({ schema, taken: candidates, resultOnly }, inObject) {
  const whole = inObject(schema);
  const program = createProgram('app')
    .command('whole', (c) =>
      c
        .arguments(whole)
        .returns(whole)
        .action(() => {}),
    )
    .command('bare', (c) => c.returns(schema).action(() => {}));
  const { commands } = await program.manifest();
  const input = checker(commands[0].inputSchema);
  const [inside, bare] = commands.map(({ outputSchema }) => checker(outputSchema));
  const { paths, components } = await openapi(program);
  const inDocument = ({ content }) =>
    checker({ ...content['application/json'].schema, components });
  const request = inDocument(paths['/whole'].post.requestBody);
  const reply = inDocument(paths['/bare'].post.responses[200]);
  expectOwnDefaults(commands[0].inputSchema);
  const taken = candidates.filter((one) => accepts(schema, one));
  for (const a of taken) {
    const result = toJson(schema['~standard'].validate(a).value);
    bare(result);
    reply({ ok: true, result });
    inside(toJson(whole['~standard'].validate({ a }).value));
    const json = toJson({ a });
    if (resultOnly || !accepts(whole, json)) continue;
    input(json);
    request(json);
  }
  return taken.length;
}

describe.each(generated)('what is published for $name', ({ leaves, schemas, inObject }) => {
  test('accepts every input and result of a plain schema', async () => {
    for (const leaf of leaves) expect(await hold(leaf, inObject)).toBeGreaterThan(0);
  });

  test('accepts every input and result of a nested schema', async () => {
    let checked = 0;
    const property = fc.asyncProperty(schemas, async (one) => {
      checked += await hold(one, inObject);
    });
    await fc.assert(property, {
      seed: 13,
      numRuns: Number(process.env.RUNS ?? 60),
      endOnFailure: true,
    });
    expect(checked).toBeGreaterThan(200);
  });
});

test.each([
  ['the last date', z.date(), new Date(8.64e15)],
  ['a date before the year 0', v.date(), new Date(-1e14)],
  ['a huge multiple', v.pipe(v.number(), v.multipleOf(2)), 1e22],
  ['half of an emoji', z.string().includes('\ud83d'), '😀'],
  ['a sorted tuple', v.pipe(v.tuple([v.literal('b'), v.literal('a')]), v.sortItems()), ['b', 'a']],
  ['a filtered tuple', v.pipe(v.tuple([v.string(), v.number()]), v.filterItems(Boolean)), ['', 1]],
  ['a changed choice', v.pipe(v.picklist(['a', 'b']), v.toUpperCase()), 'a'],
  ['an overwritten choice', z.enum(['a', 'b']).overwrite((one) => one.toUpperCase()), 'a'],
  ['a halved integer', z.int().overwrite((one) => one / 2), 3],
  [
    'a changed key',
    z.record(
      z.enum(['a']).transform((key) => `${key}s`),
      z.int(),
    ),
    { a: 1 },
  ],
  ['a key in capitals', v.record(v.pipe(v.picklist(['a']), v.toUpperCase()), v.number()), { a: 1 }],
  ['null for two objects', z.object({}).nullable().and(z.object({}).nullable()), null],
  [
    'nothing for two objects',
    v.array(v.intersect([v.optional(v.object({})), v.any()])),
    [undefined],
  ],
  ['a schema chosen by value', v.lazy((one) => (one === 1 ? v.number() : v.string())), 1],
])('a result fits its schema: %s', async (_, schema, value) => {
  const program = createProgram('app').command('give', (c) =>
    c.returns(schema).action(() => value),
  );
  const { commands } = await program.manifest();
  checker(commands[0].outputSchema)(toJson(await program.run('give')));
});

test('a whole input that is chosen by its value still publishes its fields', async () => {
  const schema = v.lazy((_input) => v.object({ name: v.string() }));
  const program = createProgram('app').command('take', (c) => c.arguments(schema).action(() => 1));
  const { commands } = await program.manifest();
  expect(commands[0].inputSchema).toMatchObject({ type: 'object', required: ['name'] });
});
