import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { createProgram } from 'polyverb';
import { runCommand } from 'polyverb/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { root, run, scratch } from '../../../tests/support/workspace.ts';
import configSchema from '../dirlint.schema.json' with { type: 'json' };
import { CONFIG_KEYS } from '../src/command/config.ts';
import { withDirlint } from '../src/index.ts';

const program = createProgram('app').extend(withDirlint());
const YAML = 'strict: true\nschema:\n  a.md: { type: file, content: hi }\n';
const MODULE = "export default { schema: { a: { type: 'file', validate: () => 'no good' } } };";

function inFolder(files) {
  const { path, remove } = scratch(files);
  onTestFinished(remove);
  const bin = join(root, 'packages/polyverb/bin.js');
  return {
    path,
    dirlint: (line) => runCommand(program, `dirlint ${line}`, { cwd: path }),
    spawn: (...flags) => run(process.execPath, [...flags, bin, 'dirlint', 'check'], { cwd: path }),
  };
}

test('prints findings by path with no control characters, and exits with 1', async () => {
  const { dirlint } = inFolder({ 'dirlint.config.yaml': YAML, 'z\u001b[2J\nb': '' });
  expect(await dirlint('check')).toMatchObject({
    exitCode: 1,
    stdout: 'a.md: this file is missing\nz\\u001b[2J\\nb: is not in the schema\n\n2 findings\n',
  });
  const { exitCode, stdout } = await dirlint('check --json --ignore a.md');
  expect(exitCode).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    ok: false,
    findings: [{ path: 'z\u001b[2J\nb', kind: 'unlisted', message: 'is not in the schema' }],
  });
});

test('generates what it then accepts', async () => {
  const { dirlint, path } = inFolder({ 'dirlint.config.yaml': `${YAML}  '*.md': { type: file }` });
  expect((await dirlint('generate out')).stderr).toContain('--skip-patterns');
  await dirlint('generate out --skip-patterns --dry-run');
  expect(existsSync(join(path, 'out'))).toBe(false);
  expect((await dirlint('generate out --skip-patterns')).stdout).toBe('create    a.md\n');
  expect(await dirlint('check out')).toMatchObject({ exitCode: 0, stdout: 'No findings.\n' });
});

test.each(['json', 'yaml'])('infers a %s config that its tree passes', async (format) => {
  const odd = [
    '**',
    'a*b',
    '<<',
    'type',
    'null',
    '007',
    '__proto__',
    'e\u0301',
    'x\u009b\n',
    'a: b',
  ];
  const many = Array.from({ length: 6 }, (_, index) => `src/${index}.ts`);
  const names = [...odd, ...many, 'only/type', 'node_modules/x', 'out/x', 'a/b/c/d'];
  const { dirlint, path } = inFolder({
    ...Object.fromEntries(names.map((name) => [name, ''])),
    '.gitignore': 'out',
  });
  expect((await dirlint(`infer --as ${format}`)).exitCode).toBe(0);
  expect((await dirlint('check')).stdout).toBe('No findings.\n');
  const config = parse(readFileSync(join(path, `dirlint.config.${format}`), 'utf8'));
  expect(Object.keys(config.schema)).toHaveLength(odd.length + 4);
  expect(config.schema.src.children).toEqual({ '*.ts': { type: 'file' } });
  expect(config.schema.a.children.b.children.c).toEqual({ type: 'directory' });
  expect(new Ajv2020().validate(configSchema, config)).toBe(true);
  expect((await dirlint('infer')).stderr).toContain('exists already');
});

test.each([
  ['ignor: []\nschema: {}', ':1:1: the config has no key "ignor"\n  Did you mean "ignore"?'],
  ['ignore: dist\nschema: {}', ':1:1: "ignore" must be a list of texts (got "dist")'],
  ['schema:\n  "/[/": { type: file }', ':2:3: "/[/" is not a valid regular expression'],
  ['schema:\n  a:\n    type: file\n    children: {}', ':4:5: a file has no key "children"'],
  ['schema:\n  a: { type: file, required: no }', ':2:20: "required" must be true or false'],
  ['a: { type: file }', ':1:1: "a" belongs under "schema"'],
  ['version: 2\nnovel: 1', ':1:1: it has version 2, and this release reads version 1'],
  ['', ': the config has no "schema"'],
])('the config %j is refused', async (text, message) => {
  const { exitCode, stderr } = await inFolder({ 'dirlint.config.yaml': text }).dirlint('check');
  expect(stderr).toContain(`dirlint.config.yaml${message}`);
  expect(exitCode).toBe(2);
});

test('needs exactly one config', async () => {
  expect((await inFolder().dirlint('check')).stderr).toContain('dirlint infer');
  const { dirlint } = inFolder({
    'dirlint.config.yaml': YAML,
    'dirlint.config.json': '{"schema":{}}',
  });
  expect((await dirlint('check')).stderr).toContain('more than one config');
  expect((await dirlint('check -c dirlint.config.json')).exitCode).toBe(0);
});

test.each(['ts', 'js'])('reads a .%s config', async (extension) => {
  const files = {
    [`dirlint.config.${extension}`]: MODULE,
    'package.json': '{"type":"module"}',
    a: '',
  };
  expect(await inFolder(files).spawn()).toEqual({
    code: 1,
    stdout: 'a: no good\n\n1 finding\n',
    stderr: '',
  });
});

test('says in one line why a Node without type stripping cannot read a .ts config', async () => {
  const { spawn } = inFolder({ 'dirlint.config.ts': MODULE });
  const { code, stderr } = await spawn('--no-experimental-strip-types');
  expect(stderr).toMatch(/^error: dirlint.config.ts: Node .* cannot load TypeScript: .*\n$/);
  expect(code).toBe(2);
});

test('the JSON Schema has the keys that a config may have', () => {
  expect(new Set(Object.keys(configSchema.properties))).toEqual(new Set(Object.keys(CONFIG_KEYS)));
});

test.each(['mcp', 'http', 'ai'])('a caller by %s does not reach it', async (surface) => {
  const outcome = await program.invoke('dirlint check', {}, { surface });
  expect(outcome.error.code).toBe('not_found');
});

test('a config of version 1 keeps its meaning', async () => {
  const stored = readFileSync(new URL('fixtures/stored/config-v1.json', import.meta.url));
  const names = ['README.md', 'café.txt/x', 'src/a.js', 'a/b.log', 'node_modules/c.log'];
  const { dirlint } = inFolder({
    ...Object.fromEntries(names.map((name) => [name, ''])),
    'dirlint.config.json': stored,
  });
  const { findings } = JSON.parse((await dirlint('check --json')).stdout);
  expect(findings.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    'content README.md',
    'forbidden a/b.log',
    'wrong_type café.txt',
    'missing src',
    'unlisted src/a.js',
  ]);
});

test.each(['check', 'generate --dry-run', 'infer --dry-run'])(
  "%s does not take the process's working directory for a missing one",
  async (line) => {
    expect((await runCommand(program, `dirlint ${line}`)).error.code).toBe('no_cwd');
  },
);

test.each(['--help', 'init --help'])('"polyverb %s" loads only the stub', async (line) => {
  const meta = join(root, 'packages/polyverb');
  const listing = ['--import', join(meta, 'test/fixtures/list-modules.js'), join(meta, 'bin.js')];
  const { stderr } = await run(process.execPath, [...listing, ...line.split(' ')]);
  expect(stderr.match(/(?<=\/dirlint\/dist\/).*/g)).toEqual(['extension.js']);
});
