import { createProgram } from 'polyverb';
import * as z from 'zod';

const deploy = z.object({
  service: z.string().describe('The service to deploy'),
  hosts: z.array(z.string()).default([]).describe('Where to put it, if not on every host'),
  region: z.enum(['eu', 'us']).meta({ description: 'Where it runs', flags: 'r', env: 'REGION' }),
  replicas: z.int().default(2).meta({ description: 'How many copies to keep', alias: 'count' }),
  dryRun: z.boolean().describe('Say what would happen, and change nothing'),
  wait: z.boolean().default(true).describe('Wait until it is healthy'),
  label: z.record(z.string(), z.string()).optional().describe('Labels to attach'),
  db: z
    .object({
      hostName: z.string().default('localhost'),
      password: z.string().default('hunter2').meta({ secret: true }),
      pool: z.int().optional().meta({ hidden: true }),
    })
    .optional()
    .describe('The database'),
  notes: z.string().optional().meta({ description: 'Release notes', placeholder: 'TEXT' }),
  zone: z.string().optional().meta({ deprecated: 'use --region' }),
  cert: z.string().optional().meta({ group: 'TLS', description: 'The certificate' }),
  key: z.string().optional().meta({ group: 'TLS', description: 'Its key' }),
  token: z
    .string()
    .default('s3cret')
    .meta({ secret: true, env: 'TOKEN', examples: ['t0ken'] }),
  backdoor: z.boolean().meta({ hidden: true }),
});

const route = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('http'), name: z.string(), port: z.int().default(80) }),
  z
    .object({ kind: z.literal('tcp'), name: z.string(), port: z.int(), proxy: z.boolean() })
    .describe('Plain sockets'),
]);

/** A program with one of everything that help shows. */
export const ship = createProgram('ship')
  .configure({ version: '2.1.0', description: 'Deploy and watch services' })
  .globals({
    verbose: z.int().default(0).meta({ flags: 'v', count: true, description: 'Say more' }),
  })
  .command(['deploy', 'd'], (c) =>
    c
      .configure({
        title: 'Deploy',
        description:
          'Deploy a service to a region\n\nOld copies stay until the new ones are healthy.',
        examples: [
          'ship deploy api -r eu',
          {
            command: 'ship deploy api -r us --notes "Fix the login" --dry-run',
            description: 'Try it',
          },
        ],
      })
      .arguments(deploy, {
        positional: ['service', '...hosts'],
        stdin: 'notes',
        exclusive: [['region', 'zone', 'backdoor']],
        together: [['cert', 'key']],
      })
      .action(() => 'deployed'),
  )
  .command('route', (c) =>
    c
      .configure({ description: 'Open a route', group: 'Network' })
      .arguments(route)
      .action(() => 'opened'),
  )
  .command('db', (db) =>
    db
      .configure({ description: 'Manage the database', version: '0.3.0', defaultCommand: 'status' })
      .command('status', (c) => c.configure({ description: 'Show its state' }).action(() => 'up'))
      .command('wipe', (c) => c.configure({ expose: { http: false } }).action(() => 'wiped')),
  )
  .command('push', (c) => c.configure({ deprecated: 'use deploy' }).action(() => 'pushed'))
  .command('internal', (c) => c.configure({ hidden: true }).action(() => 'inside'));
