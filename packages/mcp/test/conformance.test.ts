import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { root, run, scratch } from '../../../tests/support/workspace.ts';
import { program } from './fixtures/conformance.js';
import { LEGACY, listening, MODERN } from './support.ts';

const suite = join(root, 'node_modules/@modelcontextprotocol/conformance');
const read = (...path) => readFileSync(join(...path), 'utf8');
const manual = read(root, 'docs/mcp.md').split('## Conformance')[1];

/** Scenarios that are not required, or not passed whole, with the checks that may fail in each. */
const partly = {
  [LEGACY]: { 'json-schema-2020-12': /^json-schema-2020-12-\$(schema|defs)$|^sep-2106-/ },
  [MODERN]: {
    'json-schema-2020-12': /^json-schema-2020-12-\$(schema|defs)$|^sep-2106-/,
    'server-stateless': /^sep-2575-(server-rejects-undeclared|missing-capability-http-400)/,
    'http-header-validation': /^$/,
  },
};

test.each([
  [LEGACY, 22],
  [MODERN, 27],
])('the official conformance suite, revision %s', async (revision, least) => {
  await using server = await listening(program);
  using results = scratch();
  const options = ['--url', server.url, '--suite', 'all', '--spec-version', revision];
  const script = join(suite, 'dist/index.js');
  await run(process.execPath, [script, 'server', ...options, '-o', results.path], {
    cwd: results.path,
  });
  const folders = readdirSync(results.path);
  const checksOf = (scenario, ...statuses) => {
    const folder = folders.find((name) => new RegExp(`^server-${scenario}-\\d{4}-`).test(name));
    const checks = JSON.parse(read(results.path, folder, 'checks.json'));
    return checks.filter(({ status }) => statuses.includes(status)).map(({ id }) => id);
  };
  const faultsOf = (scenario) => checksOf(scenario, 'FAILURE', 'WARNING');

  const required = parse(read(suite, `requirements/${revision}.yaml`)).server;
  const passed = required.filter((scenario) => checksOf(scenario, 'FAILURE').length === 0).length;
  expect.soft(passed).toBeGreaterThanOrEqual(least);
  expect.soft(manual).toContain(`${passed} of the ${required.length}`);
  const rows = manual
    .split('\n')
    .filter((line) => line.startsWith(`| ${revision} |`))
    .join();
  const flawed = (scenario) =>
    faultsOf(scenario).length > 0 || checksOf(scenario, 'SUCCESS').length === 0;
  expect
    .soft(required.filter(flawed))
    .toEqual(required.filter((scenario) => rows.includes(`\`${scenario}\``)));
  for (const [scenario, excused] of Object.entries(partly[revision])) {
    expect
      .soft(
        faultsOf(scenario).filter((id) => !excused.test(id)),
        scenario,
      )
      .toEqual([]);
  }
});
