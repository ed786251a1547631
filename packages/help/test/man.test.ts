import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { withMan } from '@polyverb/help';
import * as fc from 'fast-check';
import { createProgram, field } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { ship } from './ship.ts';

const program = ship.extend(withMan());
const runtime = { env: { SOURCE_DATE_EPOCH: '1700000000' } };
const pageOf = async (app, line = 'man') => (await app.eval(line, { runtime })).result;
const mandoc = (args, input?) => spawnSync('mandoc', args, { input, encoding: 'utf8' });
/** A page as it is read, without the overstriking that makes bold and underlines. */
const read = (roff) =>
  mandoc(['-T', 'utf8', '-O', 'width=300'], roff)
    .stdout.replace(/.[\b]/gu, '')
    .replaceAll('\u00a0', ' ');

const saying = (words) =>
  createProgram('app')
    .extend(withMan())
    .configure({
      description: words,
      version: words,
      deprecated: words,
      examples: [{ command: words, description: words }],
    })
    .arguments({ size: field.string().default(words).describe(words).meta({ group: words }) })
    .action(() => {});

describe('in mandoc', () => {
  const missing = Boolean(mandoc([], '').error);
  const check = (name, body) =>
    test(name, ({ skip }) => {
      skip(missing, 'mandoc is not installed');
      return body();
    });

  check('every page passes the linter', async () => {
    using folder = scratch();
    const { result } = await program.eval(['man', '--out', folder.path], { runtime });
    expect(mandoc(['-T', 'lint', ...result])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  check('a page says what the help does', async () => {
    const page = read(await pageOf(program, 'man d'));
    expect(page).toMatch(/^SHIP-DEPLOY\(1\)/);
    expect(page).toContain('ship-deploy - Deploy a service to a region\n');
    expect(page).toMatch(/-r, --region <choice>\s+Where it runs\s+\[required\] \[choices: eu, us/);
    expect(page).toContain('ship deploy api -r us --notes "Fix the login" --dry-run');
    expect(page).toMatch(/SEE ALSO\s+ship\(1\)\s+ship 2\.1\.0\s+2023-11-14/);
    expect(page).not.toMatch(/s3cret|hunter2|backdoor/);
  });

  check('markup in a description stays text', async () => {
    const lines = ['.so /etc/passwd', "'br", 'C:\\new\\fB \\" `a` ~^ "é" 東京'];
    const page = read(await pageOf(saying(lines.join('\n'))));
    const description = /DESCRIPTION\n([\s\S]*?)\n\n/.exec(page)[1];
    expect(description.split('\n').map((line) => line.trim())).toEqual(lines);
  });

  check('any text passes the linter', async () => {
    const unit = fc.constantFrom(...'.\'"\\ \n\t\r\x1b-aé😀\ud800', 'long '.repeat(20));
    const property = fc.asyncProperty(fc.string({ unit }), async (words) => {
      expect(mandoc(['-T', 'lint'], await pageOf(saying(words), 'man')).stdout).toBe('');
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });
});

test('--out writes a page for each visible command, or for those from a path down', async () => {
  using folder = scratch();
  const options = { runtime: { ...runtime, cwd: folder.path } };
  await program.eval('man --out all/man1', options);
  await program.eval('man db --out db', options);
  const db = ['ship-db-status.1', 'ship-db-wipe.1', 'ship-db.1'];
  expect(readdirSync(join(folder.path, 'db')).sort()).toEqual(db);
  expect(readdirSync(join(folder.path, 'all/man1')).sort()).toEqual([
    ...db,
    ...['ship-deploy.1', 'ship-push.1', 'ship-route.1', 'ship.1'],
  ]);
});

test('mistakes are named, and leave no page behind', async () => {
  using folder = scratch({ file: '' });
  const failure = async (app, line, env = {}) =>
    (await app.eval(line, { runtime: { cwd: folder.path, env } })).error.message;
  const clashing = program.command('db-wipe', (c) => c);
  expect(await failure(program, 'man deplyo')).toBe('unknown command "deplyo"');
  expect(await failure(program, 'man --out file')).toMatch(/cannot be written to "file" \(EEXIST/);
  expect(await failure(clashing, 'man --out out')).toMatch('share the man page ship-db-wipe.1');
  expect(await failure(program, 'man', { SOURCE_DATE_EPOCH: 'soon' })).toMatch('number of seconds');
  const nowhere = await program.eval('man --out package.json', { runtime: { cwd: undefined } });
  expect(nowhere.error.code).toBe('no_cwd');
  expect(readdirSync(folder.path)).toEqual(['file']);
});

test("a terminal gets the system's man, or else the help", async () => {
  using folder = scratch({ man: '#!/bin/sh\n/bin/cp "$1" "$PATH/opened"\n' });
  const output = Object.assign(() => {}, { isTTY: true });
  const env = { ...runtime.env, PATH: folder.path };
  const atTerminal = () =>
    program.eval('man db', { surface: 'cli', runtime: { output, env, color: false } });
  expect((await atTerminal()).result).toBe(await program.help('db'));
  chmodSync(join(folder.path, 'man'), 0o755);
  expect((await atTerminal()).result).toBeUndefined();
  expect(readFileSync(join(folder.path, 'opened'), 'utf8')).toBe(await pageOf(program, 'man db'));
});

test('a page that is written again keeps its mode', async () => {
  using folder = scratch({ 'ship.1': 'old' });
  const page = join(folder.path, 'ship.1');
  chmodSync(page, 0o640);
  await program.eval('man --out .', { runtime: { ...runtime, cwd: folder.path } });
  expect(readFileSync(page, 'utf8')).toContain('.TH');
  expect(statSync(page).mode & 0o777).toBe(0o640);
});
