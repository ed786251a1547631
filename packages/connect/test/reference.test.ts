import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { scratch } from '../../../tests/support/workspace.ts';
import { onLoopback } from '../../auth/test/support.ts';
import { line, programOf, reference } from './support.ts';

const folder = scratch({ 'notes/a.txt': 'one\ntwo\n', 'dot.png': 'PNG' });
const top = realpathSync(folder.path);
const page = await onLoopback(() => (_, response) => response.end('fetched from here'));
const closers = [];
const start = (name, ...args) =>
  programOf(
    {
      command: process.execPath,
      args: [reference(name), ...args],
      cwd: top,
      env: { MARK: 'here' },
    },
    (close) => closers.push(close),
  );
const [everything, files] = await Promise.all([start('everything'), start('filesystem', '.')]);
afterAll(async () => {
  await Promise.all([page.stop(), ...closers.map((close) => close())]);
  folder.remove();
});

const answers = { name: 'Ada', check: true, integer: '7' };
const runtime = { interactive: true, prompt: ({ name }) => answers[name] };

const EVERYTHING = [
  ['echo --message hi', 'Echo: hi'],
  [
    'get-annotated-message --message-type success --include-image',
    /successfully\n\[image\/png, \d+ bytes\]/,
  ],
  ['get-env', '"MARK": "here"'],
  ['get-resource-links --count 2', /Resource 2: demo:\/\//],
  ['get-resource-reference --resource-id 3', 'Resource 3: This is a plaintext'],
  ['get-structured-content --location Chicago --json', /"temperature": ?36/],
  ['get-sum --a 2 --b -3.5', 'is -1.5'],
  ['get-tiny-image --json', /"mimeType": ?"image\/png"/],
  [`gzip-file-as-resource --data ${page.url}/ --name page.gz`, 'page.gz: demo://'],
  ['toggle-simulated-logging', 'Started'],
  ['toggle-subscriber-updates', 'Started'],
  ['trigger-long-running-operation --duration 0.1 --steps 2', 'completed'],
  ['trigger-elicitation-request', /Name: Ada.*Integer: 7/s],
  ['simulate-research-query --topic otters', 'Research Report: otters'],
];

const FILES = [
  ['list-allowed-directories', top],
  ['read-file --path notes/a.txt', 'one\ntwo'],
  ['read_text_file --path notes/a.txt --head 1', /^one\n$/],
  ['read-media-file --path dot.png', '[image/png, 3 bytes]'],
  ['read-multiple-files --paths notes/a.txt --paths dot.png', /two.*PNG/s],
  ['create-directory --path new', 'created'],
  ['write-file --path new/b.txt --content 007', 'wrote'],
  [`edit-file --path new/b.txt --edits '{"oldText":"007","newText":"008"}'`, '+008'],
  ['move-file --source new/b.txt --destination new/c.txt', 'moved'],
  ['list-directory --path new', '[FILE] c.txt'],
  ['list-directory-with-sizes --path new --sort-by size', /c\.txt +3 B/],
  ['directory-tree --path notes', 'a.txt'],
  ['search-files --path . --pattern **/c.*', join(top, 'new/c.txt')],
  ['get-file-info --path new/c.txt', 'size: 3'],
];

describe.each([
  ['everything', everything, EVERYTHING],
  ['filesystem', files, FILES],
])('server-%s', (_, program, lines) => {
  test('has no mistake, and each of its tools has a line below', async () => {
    expect(await program.check()).toEqual([]);
    const tried = lines.map(([words]) => words.split(' ')[0].replaceAll('_', '-'));
    const { commands } = await program.manifest();
    expect(commands.map(({ name }) => name).sort()).toEqual(tried.sort());
  });

  test.each(lines)('%s', async (words, expected) => {
    const { exitCode, stdout, stderr } = await line(program, words, { runtime });
    expect(exitCode, stderr).toBe(0);
    expect(stdout).toMatch(expected);
  });
});

test('the files were really changed', () => {
  expect(readFileSync(join(top, 'new/c.txt'), 'utf8')).toBe('008');
});

test('people see a JSON file as its text, as they do any other', async () => {
  const [path, text] = ['data.json', '{\n  "a": 1\n}'];
  await files.run('write-file', { path, content: text });
  const { stdout } = await line(files, ['read-text-file', '--path', path]);
  expect(stdout).toBe(`${text}\n`);
});

test('binary content arrives whole', async () => {
  const input = { data: `${page.url}/`, outputType: 'resource' };
  const [{ resource }] = (await everything.run('gzip-file-as-resource', input)).content;
  expect(String(gunzipSync(Buffer.from(resource.blob, 'base64')))).toBe('fetched from here');
});

test('help lists a long description by its first sentence', async () => {
  const help = await files.help('', { columns: 200 });
  expect(help).toMatch(/edit-file.* Make line-based edits to a text file\.\n/);
});

test('a hint says whether a command is a mutation', async () => {
  expect((await files.find('read-file')).config.mutation).toBe(false);
  expect((await files.find('write-file')).config.mutation).toBe(true);
});

test.each([
  ['get-sum --a 1', 2, '-b is required'],
  ['get-sum --a one --b 2', 2, '-a must be a number'],
  ['get-resource-links --count 99', 2, 'count'],
  ['get-structured-content --location Chicgo', 2, 'Chicago'],
])('%s is refused', async (words, exitCode, said) => {
  expect(await line(everything, words)).toEqual({
    exitCode,
    stdout: '',
    stderr: expect.stringContaining(said),
  });
});

test("a tool's failure is the command's", async () => {
  const { error } = await files.eval('read-file --path missing.txt');
  expect(error).toMatchObject({ code: 'tool_failed', message: expect.stringContaining('ENOENT') });
});

test('where nobody can be asked, a form is cancelled with a warning', async () => {
  const { stdout, stderr } = await line(everything, 'trigger-elicitation-request');
  expect(stdout).toContain('cancelled');
  expect(stderr).toContain('this run is not interactive');
});
