import { createProgram, withQuery } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';

const base = createProgram('app').extend(withQuery());
const print = (action, line, options) => runCommand(base.action(action), line, options);
const repos = () => [
  { id: 1, owner: { name: 'Ada', age: 36 }, labels: [{ name: 'x', hue: 1 }], 'a.b': 1 },
  { id: 2, owner: null, labels: [], note: 'é\n2' },
];
async function* stream() {
  yield* repos();
}

test.each([
  ['--fields owner.name,id', 'owner.name  id\nAda          1\n             2\n'],
  ['--fields id --fields labels.name', 'id  labels.name\n 1  x\n 2\n'],
  [
    '--fields owner.name,id --format jsonl',
    '{"owner":{"name":"Ada"},"id":1}\n{"owner":null,"id":2}\n',
  ],
  ['--fields note,a.b --format jsonl', '{"note":null,"a.b":1}\n{"note":"é\\n2","a.b":null}\n'],
  ['--fields labels.hue --format yaml', '- labels:\n    - hue: 1\n- labels: []\n'],
  ['--jq .[].id', '1\n2\n'],
  ['--jq .[1].note --json', 'é\n2\n'],
  ["--jq 'map(select(.owner) | {id})'", '[{"id":1}]\n'],
  ["--jq '.[] | {id}' --format yaml", 'id: 1\n---\nid: 2\n'],
  ['--jq=-length', '-2\n'],
  ['--jq empty', ''],
  ['--fields id --jq .[0]', '{"id":1}\n'],
])('%s', async (line, stdout) => {
  expect(await print(repos, line)).toMatchObject({ stdout, stderr: '', exitCode: 0 });
});

test.each([
  ['--fields id,owner.name', 'id=1 owner.name=Ada\nid=2 owner.name=null\n'],
  ['--fields id --json', '[\n  {"id":1},\n  {"id":2}\n]\n'],
  ["--jq 'select(.id > 1) | .id'", '2\n'],
])('%s takes a stream item by item', async (line, stdout) => {
  expect((await print(stream, line)).stdout).toBe(stdout);
});

test('jq outlasts a long stream', async () => {
  async function* count() {
    for (let id = 0; id < 400; id++) yield { id };
  }
  expect((await print(count, "--jq 'select(.id == 399).id'")).stdout).toBe('399\n');
});

test.each([
  [
    repos,
    '--fields idd',
    /"idd".*\n {2}Did you mean "id"\?\n {2}The fields are: id, owner, labels, a.b, note\./,
  ],
  [stream, '--fields owner.mail', /The fields are: owner.name, owner.age\./],
  [repos, '--fields id.x', /"id" has no fields/],
  [repos, '--fields constructor', /"constructor", which is not there/],
  [() => 'text', '--fields id', /The result has no fields/],
  [repos, '--fields ,', /needs a name/],
  [repos, '--jq .id', /^error: --jq: Cannot index array with string/],
])('a query that does not fit is an error (%#)', async (action, line, said) => {
  const { exitCode, stdout, stderr } = await print(action, line);
  expect([exitCode, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(said);
});

test('what can be known beforehand is refused before the action runs', async () => {
  const action = vi.fn(() => [{ id: 1 }]);
  const program = base
    .returns(z.array(z.object({ id: z.int(), due: z.string().optional() })))
    .action(action);
  expect((await runCommand(program, '--fields title')).stderr).toContain(
    'The fields are: id, due.',
  );
  expect((await runCommand(program, '--jq .[')).stderr).toMatch(/^error: --jq: syntax error/);
  expect(action).not.toHaveBeenCalled();
  expect((await runCommand(program, '--fields due --format jsonl')).stdout).toBe('{"due":null}\n');
});

test('a table that the action prints is queried, and its log stays out of what jq gives', async () => {
  const action = (_, { out }) => {
    out.log('hello');
    out.table(repos());
  };
  expect(await print(action, '--jq length')).toMatchObject({ stdout: '2\n', stderr: 'hello\n' });
  expect((await print(action, '--fields id')).stdout).toBe('hello\nid\n 1\n 2\n');
});

test('a raw string cannot steer a terminal, and help is still shown', async () => {
  expect((await print(() => '\x1b[2J', '--jq .', { isTTY: true })).stdout).toBe('\\u001b[2J\n');
  expect((await print(repos, '--fields id --help')).stdout).toContain('--jq');
  expect((await runCommand(createProgram('app').action(repos), '--jq .')).exitCode).toBe(2);
});

test('an empty list says so, at a terminal only', async () => {
  const notice = async (line, isTTY) => (await print(() => [], line, { isTTY })).stderr;
  expect(await print(() => [], '--fields id', { isTTY: true })).toMatchObject({
    stdout: '',
    stderr: 'The list is empty.\n',
  });
  expect([await notice('', false), await notice('--json', true)]).toEqual(['', '']);
});

test('so does an empty stream, unless it has failed', async () => {
  const notice = async (action) => (await print(action, '', { isTTY: true })).stderr;
  async function* failing() {
    yield* await Promise.reject(new Error('no luck'));
  }
  expect(await notice(async function* () {})).toBe('The list is empty.\n');
  expect(await notice(stream)).toBe('');
  expect(await notice(failing)).not.toContain('empty');
});

test('a field may first come in a later item, and one that never comes fails the stream', async () => {
  expect(await print(stream, '--fields id,note --format jsonl')).toMatchObject({
    stdout: '{"id":1,"note":null}\n{"id":2,"note":"é\\n2"}\n',
    exitCode: 0,
  });
  const { stdout, stderr, exitCode } = await print(stream, '--fields id,nope --json');
  expect([exitCode, JSON.parse(stdout).length]).toEqual([2, 2]);
  expect(stderr).toContain('The fields are: id, owner, labels, note.');
  expect(await print(repos, '--fields id,nope')).toMatchObject({ stdout: '', exitCode: 2 });
});
