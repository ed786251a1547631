import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run, scratch } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/conformance.js';
import { LEGACY, listening, MODERN } from './support.ts';

const suite = join(root, 'node_modules/@modelcontextprotocol/conformance/dist/index.js');

const calls = [
  'simple-text',
  'image',
  'audio',
  'embedded-resource',
  'mixed-content',
  'error',
  'with-progress',
];
const forms = ['missing-input-response', 'result-type', 'unsupported-methods', 'validate-input'];
const both = [
  'tools-list',
  'dns-rebinding-protection',
  'json-schema-2020-12',
  ...calls.map((name) => `tools-call-${name}`),
];

/** The others need prompts, resources, sessions, logging, sampling, or forms under names of their own. */
const scenarios = {
  [LEGACY]: [...both, 'server-initialize', 'ping'],
  [MODERN]: [
    ...both,
    'server-stateless',
    'server-sse-multiple-streams',
    'http-header-validation',
    'caching',
    ...forms.map((name) => `input-required-result-${name}`),
  ],
};

/** Checks within those scenarios that are about something which this server does not have. */
const inapplicable = [
  /^sep-2549-(prompts|resources)-/,
  // No tool demands a capability: without forms, a missing value is an ordinary error.
  /^sep-2575-(server-rejects-undeclared-capability|missing-capability-http-400)$/,
  // These want `$defs` and a root `allOf` back, where a tool's schema is inlined and flat on purpose.
  /^json-schema-2020-12-\$(schema|defs)$|^sep-2106-/,
];

test.each([LEGACY, MODERN])('the official conformance suite, revision %s', async (revision) => {
  await using server = await listening(program);
  using results = scratch();
  const options = ['--url', server.url, '--suite', 'all', '--spec-version', revision];
  await run(process.execPath, [suite, 'server', ...options, '-o', results.path], {
    cwd: results.path,
  });
  const folders = readdirSync(results.path);
  for (const scenario of scenarios[revision]) {
    const folder = folders.find((name) => new RegExp(`^server-${scenario}-\\d{4}-`).test(name));
    const checks = JSON.parse(readFileSync(join(results.path, folder, 'checks.json'), 'utf8'));
    const failed = checks.filter(
      ({ id, status }) =>
        ['FAILURE', 'WARNING'].includes(status) && !inapplicable.some((one) => one.test(id)),
    );
    expect
      .soft(
        failed.map(({ id, errorMessage }) => `${id}: ${errorMessage}`),
        scenario,
      )
      .toEqual([]);
    expect
      .soft(
        checks.map(({ status }) => status),
        scenario,
      )
      .toContain('SUCCESS');
  }
});
