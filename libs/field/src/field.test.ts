import { validate } from '@polyverb/contracts';
import { expect, it } from 'vitest';
import { field } from './field.ts';

it.each([
  [field.string(), 1, 'must be a string'],
  [field.number(), Number.NaN, 'must be a number'],
  [field.integer(), 1.5, 'must be an integer'],
  [field.boolean(), undefined, 'must be true or false'],
  [field.enum(['low', 'high']), 'x', 'must be one of low, high'],
  [field.array(field.integer()), [1, 'a'], '1: must be an integer'],
  [field.stream(), 'text', 'must be a list'],
  [field.custom(() => Promise.reject(new Error('no such user'))), 'x', 'no such user'],
])('refuses a bad value, case %#', async (schema, value, message) => {
  await expect(validate(schema, value)).rejects.toThrow(message);
});

it('leaves a schema as it was when a method is called', async () => {
  const name = field.string();
  expect(await validate(name.optional(), undefined)).toBeUndefined();
  await expect(validate(name, undefined)).rejects.toThrow('must be a string');
});

it('gives each use its own copy of a default list', async () => {
  const tags = field.array(field.string()).default([]);
  (await validate(tags, undefined)).push('a');
  expect(await validate(tags, undefined)).toEqual([]);
});

it('checks the items of a stream as they are read', async () => {
  const items = (await validate(field.stream(field.integer()), [1, 'a']))[Symbol.asyncIterator]();
  expect((await items.next()).value).toBe(1);
  await expect(items.next()).rejects.toThrow('line 2 must be an integer');
});

it('has a Standard JSON Schema', () => {
  const schema = field
    .array(field.enum(['a']))
    .default(['a'])
    .describe('Tags')
    .meta({ flags: 't' });
  expect(schema['~standard'].jsonSchema.input({ target: 'draft-2020-12' })).toEqual({
    type: 'array',
    items: { type: 'string', enum: ['a'] },
    default: ['a'],
    description: 'Tags',
  });
});
