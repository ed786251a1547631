import manifestSchema from '@polyverb/core/manifest.schema.json' with { type: 'json' };
import { Ajv2020 } from 'ajv/dist/2020.js';
import { createProgram, inputSchema } from 'polyverb';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const ajv = () => new Ajv2020({ validateFormats: false, allowUnionTypes: true });
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree).optional();
  },
});
const act = (c) => c.action(() => {});

const program = createProgram('app')
  .configure({ version: '1.0.0', examples: ['app db up'] })
  .globals(z.object({ token: z.string().default('hunter2').meta({ secret: true, env: 'TOKEN' }) }))
  .command(['db', 'd'], (db) =>
    db.command('up', (c) =>
      act(c)
        .configure({ mutation: true, expose: { ai: false } })
        .arguments(
          z.object({
            steps: z.bigint().default(1n).meta({ flags: 's' }),
            name: z.string().describe('Which one'),
            force: z.boolean(),
            debug: z.boolean().meta({ hidden: true }),
          }),
          { positional: ['name'], interactive: true },
        )
        .returns(z.object({ at: z.date() })),
    ),
  )
  .command('send', (c) =>
    act(c).arguments(
      z.discriminatedUnion('to', [
        z.object({ to: z.literal('file'), path: z.string() }),
        z.object({ to: z.literal('url'), href: z.string() }),
      ]),
    ),
  )
  .command('plant', (c) => act(c).arguments(z.object({ tree: Tree })))
  .command('exec', (c) =>
    act(c).arguments(z.object({ command: z.string(), tree: Tree.optional() })),
  )
  .command('internal', (c) => act(c).configure({ hidden: true }));

describe('manifest', () => {
  test.each([{}, { includeHidden: true, includePrompts: true }])(
    'fits its schema with %o',
    async (options) => {
      const check = ajv().compile(manifestSchema);
      const manifest = await program.manifest(options);
      expect(check(manifest) || check.errors).toBe(true);
      expect(check({ ...manifest, commands: [{ name: 'incomplete' }] })).toBe(false);
      expect(JSON.stringify(manifest)).not.toContain('hunter2');
      expect(JSON.stringify(manifest).includes('internal')).toBe('includeHidden' in options);
      expect(JSON.stringify(manifest).includes('"prompt"')).toBe('includePrompts' in options);
    },
  );

  test('describes a command', async () => {
    const [up] = (await program.manifest()).commands[0].commands;
    expect(up).toMatchObject({
      path: 'db up',
      mutation: true,
      expose: { mcp: true, http: true, ai: false },
    });
    expect(up.fields).toMatchObject([
      { name: 'steps', type: 'bigint', default: '1', options: ['--steps', '-s'] },
      { name: 'name', required: true, position: 0, description: 'Which one' },
      { name: 'force', negations: ['--no-force'] },
      { name: 'token', global: true, secret: true, env: ['TOKEN'] },
    ]);
    expect(up.outputSchema.properties.at).toMatchObject({
      type: 'string',
      anyOf: [{ format: 'date-time' }, { type: 'string' }],
    });
  });
});

describe('inputSchema', () => {
  test.each([
    [{ command: 'db.up', name: 'x' }, true],
    [{ command: 'db.up' }, false],
    [{ command: 'db.up', name: 'x', debug: true }, false],
    [{ command: 'db', name: 'x' }, false],
    [{ command: 'internal' }, false],
    [{ command: 'send', to: 'url', href: 'x' }, true],
    [{ command: 'send', to: 'mail' }, false],
    [{ command: 'plant', tree: { name: 'a', children: [{ name: 'b' }] } }, true],
    [{ command: 'plant', tree: { name: 'a', children: [{ name: 1 }] } }, false],
    [
      { command: 'exec', args: { command: 'ls', tree: { name: 'a', children: [{ name: 'b' }] } } },
      true,
    ],
  ])('judges %j', async (input, valid) => {
    expect(ajv().compile(await inputSchema(program))(input)).toBe(valid);
  });

  test('includes hidden things when asked', async () => {
    const check = ajv().compile(await inputSchema(program, { includeHidden: true }));
    expect([
      check({ command: 'internal' }),
      check({ command: 'db.up', name: 'x', debug: true }),
    ]).toEqual([true, true]);
  });

  test('of one command is a flat object, for a union too', async () => {
    const schema = await inputSchema(await program.find('send'), { withoutSecrets: true });
    expect(ajv().validateSchema(schema)).toBe(true);
    expect(schema).toMatchObject({
      type: 'object',
      required: ['to'],
      properties: { to: { enum: ['file', 'url'] } },
    });
    expect(Object.keys(schema.properties)).toEqual(['to', 'path', 'href']);
  });
});
