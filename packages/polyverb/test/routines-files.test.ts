import { cpSync, readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../../../tests/support/workspace.ts';
import { routine, set, sh } from '../../routines/test/support.ts';
import { project } from './routines-support.ts';

const calling = (name, rest) => routine([{ id: 'call', type: 'routine', routine: name, ...rest }]);

test('stored routines of version 1 still run, and stdout is their summary', async () => {
  using place = project();
  const folder = place.at('work/.polyverb/routines');
  cpSync(`${root}/packages/routines/test/fixtures/stored/v1`, folder, { recursive: true });
  const { code, json, stderr } = await place.routines('run report --var owner=a=b,c');
  expect([code, stderr]).toEqual([0, '']);
  expect(json).toEqual({
    kind: 'json',
    scope: 'local',
    path: `${folder}/report.routine.json`,
    routine: 'report',
    version: 1,
    status: 'success',
    exitCode: 0,
    durationMs: expect.any(Number),
    vars: { owner: 'a=b,c', least: 2, first: 'Nord' },
    steps: ['stock', 'pick', 'both', 'full', 'flaky', 'sign'].map((id) =>
      expect.objectContaining({ id }),
    ),
    result: {
      first: 'Nord',
      full: ['Nord'],
      flaky: 'failed',
      label: 'stamp für a=b,c: 1.10 00501',
    },
  });
  expect(readdirSync(place.at('tmp'))).toEqual(['.keep']);
});

test.each(['json', 'yaml', 'bash'])('a new %s routine runs, and can be removed', async (type) => {
  using place = project();
  const { path } = (await place.routines(`create hi --type ${type} --global --json`)).json;
  expect(path).toContain(place.at('home/.polyverb/routines/hi.routine.'));
  const { json } = await place.routines('run hi --var who=007');
  expect([json.scope, json.result ?? json.stdout]).toEqual(['global', 'Hello, 007\n']);
  expect((await place.routines('rm hi')).stdout).toBe(`Removed ${path}\n`);
  expect(readdirSync(place.at('home/.polyverb/routines'))).toEqual([]);
});

test('a name resolves by scope, then folder, then kind, also from a subfolder', async () => {
  const order = [
    'work/.polyverb/routines/a.routine.json',
    'work/.polyverb/routines/a.routine.yaml',
    'work/.polyverb/routines/a.routine.sh',
    'work/.cli4ai/routines/a.routine.json',
    'mine/routines/a.routine.sh',
    'home/.cli4ai/routines/a.routine.json',
  ];
  using place = project({
    'work/sub/.keep': '',
    ...Object.fromEntries(order.map((path) => [path, '{'])),
  });
  const options = { cwd: place.at('work/sub'), env: { POLYVERB_HOME: place.at('mine') } };
  const paths = async (line) => (await place.routines(line, options)).json.map(({ path }) => path);
  expect(await paths('list --json --global')).toEqual([place.at(order[4])]);
  for (const path of order) {
    expect(await paths('list --json')).toEqual([place.at(path)]);
    rmSync(place.at(path));
  }
});

test('nothing is overwritten, and no name leads out of the folder', async () => {
  using place = project({ 'a.routine.yaml': 'mine', 'work/.polyverb/out.routine.sh': 'echo ran' });
  const lines = ['create a', 'create ../b', 'run ../out', 'remove ../out', 'show a'];
  const ran = await Promise.all(lines.map((line) => place.routines(line)));
  expect(ran.map(({ code, stdout }) => [code, stdout])).toEqual([
    [1, ''],
    [2, ''],
    [1, ''],
    [1, ''],
    [0, 'mine\n'],
  ]);
  expect(ran[0].stderr).toContain('there is a routine "a" already');
  expect(ran[2].stderr).toContain('there is no routine "../out"');
});

test("cli4ai's folder is never written: edit works on a copy, and checks it", async () => {
  const original = 'work/.cli4ai/routines/old.routine.json';
  using place = project({ [original]: routine([]) });
  const before = place.read(original);
  expect((await place.routines('remove old')).stderr).toContain('never changes');
  expect((await place.routines('edit old')).stderr).toContain('Set EDITOR');
  const edited = await place.routines('edit old', {
    env: { EDITOR: 'perl -pi -e s/steps/stepz/' },
  });
  expect([edited.code, edited.stderr]).toEqual([
    2,
    expect.stringContaining('Did you mean "steps"?'),
  ]);
  expect(place.read('work/.polyverb/routines/old.routine.json')).toContain('stepz');
  expect(place.read(original)).toBe(before);
});

test('check reports every file, with line and column', async () => {
  using place = project({
    'a.routine.json': calling('b'),
    'b.routine.json': calling('a'),
    'c.routine.yaml': 'version: 1\nname: c\nsteps:\n  - id: x\n    type: exec\n    cdm: ls\n',
    'd.routine.sh': 'if true; then\r\n',
    'e.routine.json': calling('fine', { vars: { x: 1 } }),
    'f.routine.json': calling('fien'),
    'fine.routine.json': routine([], { schedule: { every: 'hour' } }),
  });
  const { code, stderr } = await place.routines('check');
  expect(code).toBe(2);
  expect(stderr).toContain('makes a cycle: a → b → a');
  expect(stderr).toContain('c.routine.yaml:6:5: steps[0].cdm is an unknown key');
  expect(stderr).toMatch(/d\.routine\.sh: line \d: syntax error/);
  expect(stderr).toContain('neither declares nor reads a var "x"');
  expect(stderr).toContain('Did you mean "fine"?');
  expect(await place.routines('check fine')).toMatchObject({
    code: 0,
    stdout: 'fine is valid\n',
    stderr: expect.stringContaining('"schedule" is ignored'),
  });
});

test('check warns of a cron pattern that no worker would fire', async () => {
  using place = project({
    'late.routine.json': routine([], { schedule: { cron: '61 * * * *' } }),
    'nightly.routine.json': routine([], { schedule: { cron: '0 3 * * *' } }),
  });
  const { stderr } = await place.routines('check late');
  expect(stderr).toMatch(/"schedule" is ignored: "cron" must be .*got "61 \* \* \* \*"/);
  expect(await place.routines('check nightly')).toMatchObject({ code: 0, stderr: '' });
});

test('no step runs in a dry run, or after a mistake in the file or the line', async () => {
  const first = sh('first', 'touch ran {{vars.x}}');
  using place = project({
    'a.routine.json': routine([first]),
    'b.routine.json': routine([first, set('late', { y: '{{steps.nope.stdout}}' })]),
    'c.routine.sh': 'touch ran',
  });
  const expected = [
    ['run a', 2, 'Give it with --var x=VALUE.'],
    ['run a --var x', 2, '--var must be KEY=value'],
    ['run a --var x=1 --var y=1', 2, 'neither declares nor reads a var "y"'],
    ['run a --var x=1 extra', 2, 'only a bash routine takes arguments'],
    ['run a --var x=1 --dry-rn', 2, 'Did you mean "--dry-run"?'],
    ['run a --max-bytes 10', 2, '--max-bytes'],
    ['run b --var x=1', 2, 'there is no step "nope"'],
    ['run a --var x=1 --dry-run', 0, '"touch ran 1"'],
    ['run c --var x=1 --dry-run', 0, '"CLI4AI_VAR_X": "1"'],
  ];
  for (const [line, code, text] of expected) {
    const ran = await place.routines(line);
    expect([ran.code, ran.stdout + ran.stderr]).toEqual([code, expect.stringContaining(text)]);
  }
  expect(readdirSync(place.cwd)).toEqual(['.keep', '.polyverb']);
});

test('--var takes the type of the default, where nothing is lost by that', async () => {
  const vars = {
    n: { default: 1 },
    zip: { default: 1 },
    on: { default: false },
    list: { default: [] },
    text: { default: '' },
  };
  using place = project({ 'a.routine.json': routine([], { vars }) });
  const { json } = await place.routines(
    'run a --var n=5 --var zip=1.10 --var on=true --var list=[1,2] --var text=5',
  );
  expect(json.vars).toEqual({ n: 5, zip: '1.10', on: true, list: [1, 2], text: '5' });
});

test.each([
  ['json', 1.1],
  ['yaml', '1.10'],
])('a default in %s loses no digit that may matter', async (ending, short) => {
  const vars =
    '"vars": { "short": { "default": 1.10 }, "long": { "default": 12345678901234567891 } }';
  using place = project({
    [`a.routine.${ending}`]: `{ "version": 1, "name": "a", "steps": [], ${vars} }`,
  });
  expect((await place.routines('run a')).json.vars).toEqual({
    short,
    long: '12345678901234567891',
  });
});

test('a JSON routine loads no YAML, and other commands load no engine', async () => {
  using place = project({ 'a.routine.json': routine([]), 'b.routine.yaml': routine([]) });
  const env = { NODE_OPTIONS: `--import ${root}/packages/polyverb/test/fixtures/list-modules.js` };
  const loaded = async (...words) => (await place.polyverb(words, { env })).stderr;
  expect((await loaded('--help')).match(/routines\/dist\/.*/g)).toEqual(['routines/dist/index.js']);
  expect(await loaded('routines', 'run', 'a')).not.toContain('/yaml/');
  expect(await loaded('routines', 'run', 'b')).toContain('/yaml/');
});

test('check gives a warning its line, and still passes', async () => {
  const lines = [
    'version: 1',
    'name: a',
    'steps:',
    '  - { id: day, type: exec, cmd: date }',
    '  - { id: use, type: exec, cmd: touch, args: ["{{steps.day.stdout}}.tgz"] }',
  ];
  using place = project({ 'a.routine.yaml': lines.join('\n') });
  expect(await place.routines('check a')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(
      /^warning: .*a\.routine\.yaml:5:47: .* last line break\n {2}Write/,
    ),
  });
});
