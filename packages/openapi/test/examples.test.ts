import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fromOpenApi } from '@polyverb/openapi';
import { runCommand } from '@polyverb/testkit';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { createProgram } from 'polyverb';
import { afterAll, describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { commandsOf, open } from './support.ts';

const { resolve } = createRequire(import.meta.url);
const examples = dirname(resolve('@readme/oas-examples/package.json'));
const documents = readdirSync(examples, { recursive: true }).filter((name) =>
  /^\d\.\d.*\.(json|yaml)$/.test(name),
);
const ajv = addFormats(new Ajv2020({ logger: false }));
const compiled = new Set();

test('the examples are there', () => {
  expect(documents.length).toBeGreaterThan(100);
});

test.each(documents)('%s loads, with no mistake and with schemas that compile', async (name) => {
  const { program, warnings } = await open(join(examples, name));
  const commands = await commandsOf(program);
  expect(warnings.filter((warning) => !/fetch cannot send/.test(warning))).toEqual([]);
  // A document may have only webhooks, and a program must have something to do.
  expect(await program.command('own', (c) => c.action(() => {})).check()).toEqual([]);
  for (const schema of commands.map(({ inputSchema }) => JSON.stringify(inputSchema))) {
    if (!compiled.has(schema)) ajv.compile(JSON.parse(schema));
    compiled.add(schema);
  }
  if (!name.endsWith('.json')) return;
  const { paths = {} } = JSON.parse(readFileSync(join(examples, name), 'utf8'));
  const methods = Object.values(paths)
    .flatMap((item) =>
      Object.keys(item.$ref ? paths[item.$ref.slice(8).replaceAll('~1', '/')] : item),
    )
    .filter((key) => /^(get|put|post|delete|patch|head|options|trace)$/.test(key));
  expect(commands.length + warnings.length).toBe(methods.length);
});

const files = scratch({ 'cat.png': 'not much of a picture' });
const mocks = new Map();
afterAll(async () => {
  files[Symbol.dispose]();
  for (const { child } of mocks.values()) child.kill();
  await Promise.all([...mocks.values()].map(({ exited }) => exited));
});

/** Prism on loopback, which answers a request that does not fit the document with an error. */
function prism(name) {
  if (mocks.has(name)) return mocks.get(name).url;
  const words = ['mock', join(examples, name), '--host', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, [resolve('@stoplight/prism-cli/dist/index.js'), ...words]);
  const exited = once(child, 'exit');
  let log = '';
  const url = new Promise((found, reject) => {
    exited.then(() => reject(new Error(log)));
    child.stdout.on('data', (text) => {
      log += text;
      const [, address] = /listening on (http:\/\/[\d.:]+)/.exec(log) ?? [];
      if (address) found(address);
    });
  });
  mocks.set(name, { child, exited, url });
  return url;
}

const env = {
  SHOP_TOKEN: 'a-token',
  SHOP_API_KEY: 'a-key',
  SHOP_USERNAME: 'ada',
  SHOP_PASSWORD: 'pass',
};

/** Runs a line against Prism, and gives what that finds wrong with the request. */
async function judged(name, line, spoil = (init) => init, settings = { env }) {
  const faults = [];
  let sent = 0;
  const extension = await fromOpenApi(join(examples, name), {
    baseUrl: await prism(name),
    async fetch(url, init) {
      const response = await fetch(url, spoil(init));
      const violations = JSON.parse(response.headers.get('sl-violations') ?? '[]');
      faults.push(...violations.filter(({ location }) => location?.[0] !== 'response'));
      if ([401, 415, 422].includes(response.status)) faults.push(response.status);
      if (response.status === 404 && /NO_PATH/.test(await response.clone().text()))
        faults.push(404);
      sent++;
      return response;
    },
  });
  const program = createProgram('shop').extend(extension);
  const { stderr } = await runCommand(program, line, { cwd: files.path, ...settings });
  expect(sent, stderr).toBe(1);
  return faults;
}

describe('Prism', { timeout: 120_000 }, () => {
  const PETS = [
    'pet add-pet --name Rex --photo-urls a --photo-urls b --category.name dog --tags \'{"id":1}\'',
    'pet find-pets-by-status --status sold --status pending',
    'pet get-pet-by-id 7',
    'pet update-pet-with-form 7 --name "Rex & Co" --status sold',
    'pet upload-file 7 --file cat.png --additional-metadata é',
    'pet delete-pet 7',
    'store place-order --quantity 2 --ship-date 2026-01-02T03:04:05Z --complete',
    'user login-user --username ada --password "a&b=c"',
    'user create-users-with-list-input --body \'[{"username":"ada"}]\'',
  ];
  const TRAINS = [
    'stations get-stations',
    'trips get-trips --origin efdbb9d1-02c2-4bc3-afb7-6788d8782b1e --destination b2e783e1-c824-4d63-b37a-d8d698862f1d --date 2026-02-01T09:00:00Z --dogs',
    'bookings create-booking --passenger-name Ada --has-bicycle',
    'payments create-booking-payment 1725ff48-ab45-4bb5-9d02-88745177dedb --amount 49.99 --currency gbp --source.name Ada --source.number 00012345 --source.account-type individual --source.bank-name Bank --source.country gb',
  ];

  test.each([
    ...PETS.map((line) => ['3.0/json/petstore.json', line]),
    // Where Swagger names no media type, Prism takes no body at all.
    ...PETS.filter((line) => !/^store|--body/.test(line)).map((line) => [
      '2.0/yaml/petstore.yaml',
      line,
    ]),
    ...TRAINS.map((line) => ['3.1/json/train-travel.json', line]),
  ])('with %s accepts %s', async (name, line) => {
    expect(await judged(name, line)).toEqual([]);
  });

  test('would refuse a wrong body, and a call without credentials', async () => {
    const [name, line] = ['3.0/json/petstore.json', PETS[0]];
    expect(await judged(name, line, (init) => ({ ...init, body: '{"name":1}' }))).not.toEqual([]);
    expect(await judged(name, line, undefined, {})).toContain(401);
  });
});
