import { createProgram } from '@polyverb/core';
import { withSchemas } from '@polyverb/schema';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import * as z4 from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as early } from 'zod3/v4';
import { decode } from '../src/decoding/decode.ts';
import { describe as model } from '../src/model/describe.ts';

function zods(z) {
  const tree = z.object({ at: z.date(), kids: z.array(z.lazy(() => tree)).optional() });
  return {
    everything: z.object({
      title: z.string().min(3).describe('What to do'),
      level: z.enum(['high', 'low']).describe('How soon').default('low'),
      port: z.number().int().max(99).optional(),
      id: z.bigint().optional(),
      due: z.date().nullable().optional(),
      tags: z.array(z.string()).optional(),
      labels: z.record(z.string(), z.number()).optional(),
      db: z.object({ host: z.string(), useTls: z.boolean() }).optional(),
      color: z.union([z.boolean(), z.string()]).optional(),
      size: z
        .string()
        .transform((text) => text.length)
        .optional(),
      mail: z.string().email().optional(),
      pin: z.string().min(4, 'too short for a pin').optional(),
    }),
    variants: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('file'), path: z.string(), retries: z.number() }),
      z.object({ kind: z.literal('http'), url: z.string(), retries: z.number() }),
    ]),
    recursive: z.object({ tree }),
    refined: (test) => z.object({ name: z.string().refine(test, 'is taken') }),
  };
}

const miniTree = mini.object({
  at: mini.date(),
  get kids() {
    return mini.optional(mini.array(miniTree));
  },
});
const valibotTree = v.lazy(() =>
  v.object({ at: v.date(), kids: v.optional(v.array(valibotTree)) }),
);

const libraries = {
  zod: zods(z4),
  'zod 3': zods(z3),
  'zod 3.25/v4': zods(early),
  'zod/mini': {
    everything: mini.object({
      title: mini.string().check(mini.minLength(3), mini.describe('What to do')),
      level: mini._default(mini.enum(['high', 'low']).check(mini.describe('How soon')), 'low'),
      port: mini.optional(mini.int().check(mini.maximum(99))),
      id: mini.optional(mini.bigint()),
      due: mini.nullish(mini.date()),
      tags: mini.optional(mini.array(mini.string())),
      labels: mini.optional(mini.record(mini.string(), mini.number())),
      db: mini.optional(mini.object({ host: mini.string(), useTls: mini.boolean() })),
      color: mini.optional(mini.union([mini.boolean(), mini.string()])),
      size: mini.optional(
        mini.pipe(
          mini.string(),
          mini.transform((text) => text.length),
        ),
      ),
      mail: mini.optional(mini.email()),
      pin: mini.optional(mini.string().check(mini.minLength(4, 'too short for a pin'))),
    }),
    variants: mini.discriminatedUnion('kind', [
      mini.object({ kind: mini.literal('file'), path: mini.string(), retries: mini.number() }),
      mini.object({ kind: mini.literal('http'), url: mini.string(), retries: mini.number() }),
    ]),
    recursive: mini.object({ tree: miniTree }),
    refined: (test) => mini.object({ name: mini.string().check(mini.refine(test, 'is taken')) }),
  },
  valibot: {
    everything: v.object({
      title: v.pipe(v.string(), v.minLength(3), v.description('What to do')),
      level: v.optional(v.pipe(v.picklist(['high', 'low']), v.description('How soon')), 'low'),
      port: v.optional(v.pipe(v.number(), v.integer(), v.maxValue(99))),
      id: v.optional(v.bigint()),
      due: v.nullish(v.date()),
      tags: v.optional(v.array(v.string())),
      labels: v.optional(v.record(v.string(), v.number())),
      db: v.optional(v.object({ host: v.string(), useTls: v.boolean() })),
      color: v.optional(v.union([v.boolean(), v.string()])),
      size: v.optional(
        v.pipe(
          v.string(),
          v.transform((text) => text.length),
        ),
      ),
      mail: v.optional(v.pipe(v.string(), v.email())),
      pin: v.optional(v.pipe(v.string(), v.minLength(4, 'too short for a pin'))),
    }),
    variants: v.variant('kind', [
      v.object({ kind: v.literal('file'), path: v.string(), retries: v.number() }),
      v.object({ kind: v.literal('http'), url: v.string(), retries: v.number() }),
    ]),
    recursive: v.object({ tree: valibotTree }),
    refined: (test) =>
      v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(test, 'is taken')) }),
  },
  arktype: {
    everything: type({
      title: type('string >= 3').describe('What to do'),
      level: type("'high' | 'low'").describe('How soon').default('low'),
      'port?': 'number.integer <= 99',
      'id?': 'bigint',
      'due?': 'Date | null',
      'tags?': 'string[]',
      'labels?': 'Record<string, number>',
      'db?': { host: 'string', useTls: 'boolean' },
      'color?': 'boolean | string',
      'size?': type('string').pipe((text) => text.length),
      'mail?': 'string.email',
      'pin?': type('string >= 4').configure({ message: 'too short for a pin' }),
    }),
    variants: type({ kind: "'file'", path: 'string', retries: 'number' }).or({
      kind: "'http'",
      url: 'string',
      retries: 'number',
    }),
    recursive: type({ tree: scope({ tree: { at: 'Date', 'kids?': 'tree[]' } }).export().tree }),
  },
};

const byName = (fields) => Object.fromEntries(fields.map((field) => [field.name, field]));
const compile = (schema) => addFormats(new Ajv2020({ keywords: ['x-hidden'] })).compile(schema);
const programOf = (schema) =>
  createProgram('app')
    .extend(withSchemas())
    .arguments(schema)
    .action((args) => args);

describe.each(Object.entries(libraries))(
  '%s',
  (_, { everything, variants, recursive, refined }) => {
    it('gives fields', async () => {
      expect(byName((await model(everything, {})).fields)).toMatchObject({
        title: { type: 'string', required: true, description: 'What to do' },
        level: {
          type: 'enum',
          choices: ['high', 'low'],
          required: false,
          default: 'low',
          description: 'How soon',
        },
        port: { type: 'integer', required: false },
        id: { type: 'bigint' },
        due: { type: 'date', nullable: true },
        tags: { type: 'array', item: { type: 'string' } },
        labels: { type: 'record', item: { type: 'number' } },
        db: { type: 'object', fields: [{ name: 'host', required: true }, { type: 'boolean' }] },
        color: { type: 'union', members: [{ type: 'boolean' }, { type: 'string' }] },
        size: { type: 'string' },
      });
    });

    it('applies defaults and transforms to JSON input', async () => {
      const input = {
        title: 'abc',
        id: '9007199254740993',
        due: '2026-01-31',
        size: 'four',
        db: '{"host":"h","useTls":true}',
      };
      expect((await programOf(everything).invoke('', input)).result).toEqual({
        title: 'abc',
        level: 'low',
        id: 9007199254740993n,
        due: new Date('2026-01-31'),
        size: 4,
        db: { host: 'h', useTls: true },
      });
    });

    it("words problems alike, without the value, and keeps the author's", async () => {
      const { validate } = await model(everything, {});
      const { problems } = await validate({
        title: 'zq',
        level: 'hihg',
        port: 100,
        tags: [5],
        color: 5,
        mail: 'hunter2',
        pin: '1',
        db: { useTls: true },
      });
      expect(
        Object.fromEntries(problems.map(({ path, message }) => [path.join('.'), message])),
      ).toEqual({
        title: 'must be at least 3 characters long',
        level: 'must be one of high, low',
        port: 'must be at most 99',
        'tags.0': 'must be a string',
        'db.host': 'must be a string',
        color: 'must be true or false, or a string',
        mail: 'must be an email address',
        pin: 'too short for a pin',
      });
      expect(problems.find(({ path }) => path[0] === 'level').suggestions).toEqual([
        'Did you mean "high"?',
      ]);
    });

    it('publishes JSON Schema', async () => {
      const schema = await (
        await model(everything, { fields: { title: { flags: 't' } } })
      ).jsonSchema();
      expect(schema.required).toEqual(['title']);
      const title = new Ajv2020().compile(schema.properties.title);
      expect([title('abc'), title('ab'), title(123)]).toEqual([true, false, false]);
      expect(schema.properties.title.description).toMatch(/^What to do/);
      expect(schema.properties).toMatchObject({
        level: { type: 'string', enum: ['high', 'low'], default: 'low' },
        port: { type: 'integer', maximum: 99 },
        due: { anyOf: [{ type: 'string', format: 'date-time' }, { type: 'null' }] },
        mail: { pattern: '^.+@.+$', description: 'Must be an email address' },
      });
      const accepts = compile(schema);
      expect(accepts({ title: 'abc', id: '12', labels: { a: 1 } })).toBe(true);
      expect(accepts({ title: 'abc', id: '1.5' })).toBe(false);
    });

    it('reads a discriminated union', async () => {
      const { fields, union, jsonSchema } = await model(variants, {});
      expect(union.discriminator).toBe('kind');
      expect(union.variants.map(({ value }) => value)).toEqual(['file', 'http']);
      expect(byName(fields)).toMatchObject({
        kind: { choices: ['file', 'http'] },
        url: { variants: ['http'] },
        retries: { type: 'number', required: true },
      });
      expect(byName(fields).retries.variants).toBeUndefined();
      expect((await jsonSchema()).oneOf).toHaveLength(2);
      const { error } = await programOf(variants).invoke('', {
        kind: 'file',
        path: 'a',
        retries: 1,
        url: 'b',
      });
      expect(error.message).toContain('belongs to kind http');
    });

    it('follows recursion to any depth, with a finite shape', async () => {
      const { fields, jsonSchema } = await model(recursive, {});
      expect(JSON.stringify(fields).length).toBeLessThan(1000);
      const at = '2026-01-31T00:00:00Z';
      const tree = { at, kids: [{ at, kids: [{ at, kids: [{ at }] }] }] };
      expect(decode(fields[0], tree, 'json').value.kids[0].kids[0].kids[0].at).toEqual(
        new Date(at),
      );
      const accepts = compile(await jsonSchema());
      expect(accepts({ tree })).toBe(true);
      expect(accepts({ tree: { at, kids: [{ at, kids: [{ at: 5 }] }] } })).toBe(false);
    });

    it.runIf(refined)('runs an async refinement once', async () => {
      let calls = 0;
      const { error } = await programOf(refined(async () => ++calls < 0)).invoke('', {
        name: 'ada',
      });
      expect(error.message).toBe('name: is taken (got "ada")');
      expect(calls).toBe(1);
    });
  },
);
