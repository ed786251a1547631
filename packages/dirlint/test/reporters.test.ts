import { join } from 'node:path';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with {
  type: 'json',
};
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { createProgram } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { withDirlint } from '../src/index.ts';

const program = createProgram('app').extend(withDirlint());
const ODD = 'a,line=9::b%0A\n::warning::[x](y) {0}#?é\u001b.log';
const CONFIG = `schema:
  README.md: { type: file }
  "*.json": { type: file, validate: strict-json }
  "*.log": { forbidden: true }
  "*.[ch]": { forbidden: true }`;

/** Checks the folder `app` of a repository, from within it. */
function check(flags, files = { [`app/${ODD}`]: '', 'app/b.json': '[\n1,]' }) {
  const { path, remove } = scratch({
    '.git/HEAD': '',
    'app/dirlint.config.yaml': CONFIG,
    ...files,
  });
  onTestFinished(remove);
  return runCommand(program, `dirlint check ${flags}`, { cwd: join(path, 'app') });
}
const SOUND = { 'app/README.md': '', 'app/b.json': '1' };

test('github gives one command a finding, with its path from the top of the repository', async () => {
  const { exitCode, stdout, stderr } = await check('--reporter github');
  expect(exitCode).toBe(1);
  expect(stdout.split('\n')).toEqual([
    '::error file=app/README.md,title=dirlint missing::app/README.md: this file is missing',
    String.raw`::error file=app/a%2Cline=9%3A%3Ab%250A%0A%3A%3Awarning%3A%3A[x](y) {0}#?é\u001b.log,title=dirlint forbidden::app/a,line=9::b%250A\n::warning::[x](y) {0}#?é\u001b.log: is forbidden by "*.log"`,
    '::error file=app/b.json,line=2,col=2,title=dirlint content::app/b.json:2:2: strict JSON allows no trailing comma',
    '3 findings',
    '',
  ]);
  expect(stderr).toContain('dirlint.config.yaml:5:3: "[ch]" in "*.[ch]" is taken literally');
  expect(await check('--reporter github', SOUND)).toMatchObject({
    exitCode: 0,
    stdout: 'No findings.\n',
  });
});

test('sarif fits the schema of SARIF 2.1.0, with or without findings', async () => {
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const fits = ajv.compile(sarifSchema);
  for (const [files, count] of [
    [undefined, 3],
    [SOUND, 0],
  ]) {
    const { exitCode, stdout } = await check('--reporter sarif', files);
    const log = JSON.parse(stdout);
    expect([fits(log), fits.errors]).toEqual([true, null]);
    expect([exitCode, log.runs[0].results.length]).toEqual([Math.sign(count), count]);
    expect(JSON.parse((await check('--reporter sarif --json', files)).stdout)).toEqual(log);
  }
});

test('sarif has what GitHub requires, and a name stays text', async () => {
  const [{ tool, results }] = JSON.parse((await check('--reporter sarif')).stdout).runs;
  const text = { text: expect.stringMatching(/\w/) };
  for (const { ruleId, ruleIndex } of results) {
    const rule = { id: ruleId, shortDescription: text, fullDescription: text, help: text };
    expect(tool.driver.rules[ruleIndex]).toMatchObject(rule);
  }
  const places = results.map(({ locations: [{ physicalLocation }] }) => [
    decodeURIComponent(new URL(physicalLocation.artifactLocation.uri, 'file:///').pathname),
    physicalLocation.region.startLine,
  ]);
  expect(places).toEqual([
    ['/app/README.md', 1],
    [`/app/${ODD}`, 1],
    ['/app/b.json', 2],
  ]);
  expect(results[1].message.text).toContain(String.raw`\\n::warning::\[x\](y) {{0}}`);

  const moved = JSON.parse((await check('--reporter sarif', { 'app/b.json': '\n\n[1,]' })).stdout);
  expect(moved.runs[0].results[1].partialFingerprints).toEqual(results[2].partialFingerprints);
  expect(results[0].partialFingerprints).not.toEqual(results[2].partialFingerprints);
});
