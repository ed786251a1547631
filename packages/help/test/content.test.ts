import { createProgram, field } from 'polyverb';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { ship } from './ship.ts';

const FORMATS = ['text', 'ansi', 'markdown', 'html', 'json'];

/** Built-ins come and go with other packages, so the pages below are compared without them. */
const ownHelp = async (path, options = {}) =>
  (await ship.help(path, options)).replace(/\n\nBuilt-in \w+:(\n.+)+/g, '');

test('a group lists its commands', async () => {
  // The root lines its lists up with the built-in ones.
  expect((await ownHelp('')).replace(/(?<=\S) {2,}/g, '  ')).toMatchInlineSnapshot(`
    "Deploy and watch services

    Usage: ship <command> [options]

    Commands:
      deploy, d <service> [hosts...]  Deploy a service to a region
      db  Manage the database
      push  [deprecated: use deploy]

    Network:
      route  Open a route

    Global options:
      -v, --verbose  Say more [repeatable]

    Run "ship <command> --help" for more on a command."
  `);
});

test('a command lists all that it takes', async () => {
  expect(await ownHelp('deploy')).toMatchInlineSnapshot(`
    "Deploy
    Deploy a service to a region

    Old copies stay until the new ones are healthy.

    Usage: ship deploy <service> [hosts...] --region <choice> [options]
    Aliases: d

    Arguments:
      <service>                    The service to deploy
      [hosts...]                   Where to put it, if not on every host

    Options:
      -r, --region <choice>        Where it runs [required] [choices: eu, us]
                                   [env: REGION] [not with: --zone]
          --replicas, --count <integer>
                                   How many copies to keep [default: 2]
          --dry-run                Say what would happen, and change nothing
          --wait / --no-wait       Wait until it is healthy [default: true]
          --label <key=value>      Labels to attach [repeatable]
          --db <json>              The database
          --db.host-name <string>  [default: localhost]
          --db.password <string>
          --notes <TEXT>           Release notes [or stdin]
          --zone <string>          [not with: --region] [deprecated: use --region]
          --token <string>         [env: TOKEN]

    TLS:
          --cert <string>          The certificate [needs: --key]
          --key <string>           Its key [needs: --cert]

    Global options:
      -v, --verbose                Say more [repeatable]

    Examples:
      $ ship deploy api -r eu

      Try it
      $ ship deploy api -r us --notes "Fix the login" --dry-run"
  `);
});

test('each variant of a union lists what sets it apart', async () => {
  expect(await ownHelp('route')).toMatchInlineSnapshot(`
    "Open a route

    Usage: ship route --kind <choice> --name <string> [options]

    Options:
          --kind <choice>   [required] [choices: http, tcp]
          --name <string>   [required]

    With --kind http:
          --port <integer>  [default: 80]

    With --kind tcp:
      Plain sockets
          --port <integer>  [required]
          --proxy

    Global options:
      -v, --verbose         Say more [repeatable]"
  `);
});

test('minimal is the usage alone, and full has every subcommand', async () => {
  const usage = 'ship deploy <service> [hosts...] --region <choice> [options]';
  const command = await ship.find('deploy');
  expect(await command.service('help').usage(command)).toBe(usage);
  expect(await ship.help('deploy', { detail: 'minimal' })).toBe(`Usage: ${usage}`);
  const full = await ship.help('', { detail: 'full' });
  expect(full).toContain('Usage: ship db status [options]');
  expect(full).toContain('--dry-run / --no-dry-run');
});

test.each(FORMATS)('%s shows nothing hidden and no secret value', async (format) => {
  const text = await ship.help('', { format, detail: 'full' });
  expect(text).toContain('--token');
  expect(text).not.toMatch(/internal|backdoor|pool|s3cret|t0ken|hunter2/);
});

test("an object's default is withheld if it holds a secret", async () => {
  const login = z.object({ user: z.string(), password: z.string().meta({ secret: true }) });
  const program = createProgram('app').arguments({
    login: login.default({ user: 'me', password: 'hunter2' }),
    vault: z.object({ pin: z.string().default('4711') }).meta({ secret: true }),
  });
  expect(await program.help('', { format: 'json' })).not.toMatch(/hunter2|4711/);
});

test.each(FORMATS)('%s for a remote caller has only what it can use', async (format) => {
  const text = await ship.help('', { format, detail: 'full', surface: 'http' });
  expect(text).toMatch(/dryRun.*db\.hostName.*ship db status/s);
  expect(text).not.toMatch(/wipe|token|password|REGION|stdin|--dry-run|--help|uilt-?in|-r eu/);
});

test('to a remote caller, a command out of reach does not exist', async () => {
  for (const path of ['db wipe', 'internal', 'help']) {
    const command = await ship.find(path);
    const rendered = command.service('help').render(command, { surface: 'http' });
    await expect(rendered).rejects.toMatchObject({ code: 'not_found' });
  }
  expect(await ship.help('db wipe', { surface: 'mcp' })).toContain('ship db wipe');
});

test('env names come from every source', async () => {
  const source = { name: 'x', rank: 'env', read() {}, variables: ({ name }) => [`APP_${name}`] };
  const program = createProgram('app')
    .feature({ id: 'x', sources: [source] })
    .arguments({ port: field.integer().meta({ env: 'PORT' }) });
  const text = await program.help();
  expect(text).toContain('[env: PORT, APP_port]');
  expect(text).not.toContain('APP_help');
});

test('values are shown as they are typed', async () => {
  const program = createProgram('app').arguments({
    size: z.bigint().default(10n),
    zero: z.number().default(0),
    empty: z.string().default(''),
    since: z.date().default(new Date(0)),
    pager: z.union([z.boolean(), z.string()]).optional(),
    cache: z.boolean().meta({ negative: 'fresh' }),
    n: z.number().optional(),
  });
  const text = await program.help();
  expect(text).toMatch(/--size <integer> +\[default: 10\]/);
  expect(text).toMatch(/--zero <number> +\[default: 0\]/);
  expect(text).toMatch(/--empty <string> +\[default: ""\]/);
  expect(text).toMatch(/--since <date> +\[default: 1970-01-01T00:00:00.000Z\]/);
  expect(text).toContain('--pager[=<string>] / --no-pager');
  expect(text).toContain('--cache / --fresh');
  expect(text).toContain('\n  -n <number>');
});

test.each([
  [
    { format: 'pdf' },
    'the help format must be one of text, ansi, markdown, html, json (got "pdf")',
  ],
  [{ detail: 'all' }, 'the help detail must be one of minimal, standard, full (got "all")'],
  [{ theme: 'constructor' }, 'the theme must be one of default, ocean, warm, monochrome'],
  [{ theme: { heading: 'red' } }, 'the theme role must be one of command, arg'],
  [{ theme: { arg: 'pink' } }, 'the style of arg must be one of bold, dim'],
])('%j is refused', async (options, message) => {
  await expect(ship.help('', options)).rejects.toThrow(message);
});
