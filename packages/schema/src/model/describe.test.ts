import { createProgram } from '@polyverb/core';
import { field } from '@polyverb/lib-field';
import { type } from 'arktype';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { withSchemas } from '../extension.ts';
import { describe } from './describe.ts';

const foreign = (jsonSchema) => ({
  '~standard': { version: 1, vendor: 'acme', validate: (value) => ({ value }), jsonSchema },
});

it('describes and validates field.* with no promise', () => {
  const model = describe(
    { name: field.string(), tags: field.array(field.string()).optional() },
    {},
  );
  expect(model.validate({ name: 'a' })).toStrictEqual({ value: { name: 'a' } });
});

it("finds each library's metadata through wrappers, and lets fields win", async () => {
  const schemas = {
    a: z.string().meta({ flags: 'a', env: 'A', id: 'not-ours' }).optional(),
    b: mini.optional(mini.string().check(mini.meta({ flags: 'b' }))),
    c: v.optional(v.pipe(v.string(), v.metadata({ flags: 'c' })), 'x'),
    d: type('string').configure({ flags: 'd' }),
    e: field.string().meta({ flags: 'e' }).default('x'),
  };
  const { fields } = await describe(schemas, { fields: { a: { env: 'B' } } });
  expect(fields.map(({ flags }) => flags)).toEqual(['a', 'b', 'c', 'd', 'e']);
  expect(fields[0]).toEqual({ name: 'a', type: 'string', required: false, flags: 'a', env: 'B' });
});

it("words another library's items in field.array", async () => {
  const { validate } = await describe({ ports: field.array(v.number()) }, {});
  expect(await validate({ ports: [1, 'hunter2'] })).toEqual({
    problems: [{ path: ['ports', 1], message: 'must be a number' }],
  });
});

it('computes a default once in a run', async () => {
  let calls = 0;
  const program = createProgram('app')
    .extend(withSchemas())
    .arguments(z.object({ n: z.number().default(() => ++calls) }))
    .action((args) => args.n);
  expect((await program.invoke('', {})).result).toBe(1);
});

it('marks secret and hidden properties, and shows no value of a secret', async () => {
  const key = z
    .string()
    .default('hunter2')
    .meta({ secret: true, examples: ['hunter2'] });
  const schema = z.object({ db: z.object({ key }).default({ key: 'hunter2' }), old: z.string() });
  const model = await describe(schema, {
    fields: { old: { hidden: true, deprecated: 'use new' } },
  });
  const published = await model.jsonSchema();
  expect(published.properties.db.properties.key).toEqual({ type: 'string', writeOnly: true });
  expect(published.properties.old).toEqual({ type: 'string', deprecated: true, 'x-hidden': true });
  expect(JSON.stringify([published, model.fields])).not.toContain('hunter2');
});

it('reads any other library through its JSON Schema', async () => {
  const input = () => ({
    $ref: '#/$defs/root',
    $defs: {
      root: {
        type: 'object',
        properties: {
          port: { type: ['integer', 'null'], minimum: 1, 'x-flags': 'p' },
          next: { $ref: '#/$defs/root' },
        },
        required: ['port'],
      },
    },
  });
  const model = await describe(foreign({ input }), {});
  expect(model.fields).toMatchObject([
    { name: 'port', type: 'integer', nullable: true, required: true, flags: 'p' },
    { name: 'next', type: 'object', required: false },
  ]);
  expect((await model.jsonSchema()).properties.port).toEqual({
    anyOf: [{ type: 'integer', minimum: 1 }, { type: 'null' }],
  });
});

it('needs types for a schema that cannot be inspected', async () => {
  await expect(describe(foreign(), {})).rejects.toThrow(
    'this acme schema cannot be inspected: give each field a type in "fields"',
  );
  await expect(describe({ port: foreign() }, {})).rejects.toThrow('give the field "port" a type');
  const { fields } = await describe(foreign(), {
    fields: { ports: { type: 'integer[]', required: true } },
  });
  expect(fields).toEqual([
    { name: 'ports', type: 'array', item: { type: 'integer' }, required: true },
  ]);
});

it('refuses what is not an object of arguments', async () => {
  await expect(describe(z.string(), {})).rejects.toThrow('must be a schema for an object');
  await expect(
    describe(z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]), {}),
  ).rejects.toThrow('needs a discriminator');
  await expect(describe({ name: 'string' }, {})).rejects.toThrow(
    'the field "name" is not a Standard Schema',
  );
});

it('stops at a schema that builds itself without end', async () => {
  const endless = () => z.object({ next: z.lazy(endless).optional() });
  const model = await describe(endless(), {});
  expect(JSON.stringify(await model.jsonSchema()).length).toBeLessThan(2000);
});

it('publishes the output side', async () => {
  const command = await createProgram('app').extend(withSchemas()).find('');
  const schema = z.object({
    id: z.bigint(),
    n: z.number().default(1),
    size: z.string().transform(Number),
  });
  expect(await command.service('schemas').outputSchema(schema)).toEqual({
    type: 'object',
    properties: { id: { type: 'string', pattern: '^-?\\d+$' }, n: { type: 'number' }, size: {} },
    required: ['id', 'n'],
  });
});
