import { existsSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { tarballs } from '../../../tests/support/tarballs.ts';
import { root, run, scratch } from '../../../tests/support/workspace.ts';

const INSTALLED = [
  { template: 'cli', schema: 'zod', client: 'npm' },
  { template: 'plugin', schema: 'arktype', client: 'npm' },
  { template: 'tool', schema: 'valibot', client: 'pnpm' },
];

/** Each of the other combinations borrows the installation that has its schema library. */
const BORROWING = INSTALLED.flatMap(({ template }) =>
  ['zod', 'valibot', 'arktype', 'none'].flatMap((schema) => {
    const lender = INSTALLED.find((one) => one.schema === schema) ?? INSTALLED[0];
    return lender.template === template && lender.schema === schema
      ? []
      : { template, schema, lender };
  }),
);

/** The folders of PATH that hold a Node. The last is the machine's own, which may be older. */
const nodeFolders = process.env.PATH.split(delimiter).filter((one) =>
  existsSync(join(one, 'node')),
);
const OWN_NODE = dirname(process.execPath);
const OTHER_NODE = dirname(realpathSync(join(nodeFolders.at(-1), 'node')));

const workspace = scratch();
afterAll(workspace.remove);
const folderOf = ({ template, schema }) =>
  join(workspace.path, 'my projects', `${template}-${schema}`);

async function succeed(cwd, file, args, node = OWN_NODE) {
  // The checkout's own compiler must not stand in for the project's.
  const outside = process.env.PATH.split(delimiter).filter((one) => !one.startsWith(root));
  const env = { ...process.env, PATH: [node, ...outside].join(delimiter), NODE_PATH: undefined };
  const { code, stdout, stderr } = await run(file, args, { cwd, env });
  expect(code, `${file} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function init(project) {
  const { template, schema } = project;
  const words = [folderOf(project), '--template', template, '--schema', schema];
  const bin = join(root, 'packages/polyverb/bin.js');
  await succeed(workspace.path, 'node', [bin, 'init', ...words, '--from', await tarballs()]);
}

async function expectTestsToPass(cwd, node) {
  const stdout = await succeed(cwd, 'npm', ['test'], node);
  expect(Number(/pass (\d+)/.exec(stdout)?.[1])).toBeGreaterThanOrEqual(3);
}

beforeAll(() =>
  Promise.all(
    INSTALLED.map(async (project) => {
      await init(project);
      const quiet = project.client === 'npm' ? ['--no-audit', '--no-fund'] : [];
      await succeed(folderOf(project), project.client, ['install', '--prefer-offline', ...quiet]);
    }),
  ),
);

describe.each(INSTALLED)('$template with $schema, installed by $client', (project) => {
  const cwd = folderOf(project);

  test('passes its type check and its tests, and runs', async () => {
    await succeed(cwd, 'npm', ['run', 'typecheck'], OTHER_NODE);
    const start = ['start', '--silent', '--', 'greet', 'Ada', '--loud'];
    expect(await succeed(cwd, 'npm', start, OTHER_NODE)).toBe('HELLO, ADA!\n');
    await expectTestsToPass(cwd, OTHER_NODE);
    expect(await succeed(cwd, 'node', [mainOf(project)])).toContain('Greet someone');
  }, 180_000);

  test('publishes its build, without the tests', async () => {
    const [{ files }] = JSON.parse(await succeed(cwd, 'npm', ['pack', '--dry-run', '--json']));
    const published = {
      cli: ['dist/main.js', 'dist/program.js'],
      plugin: ['dist/index.d.ts', 'dist/index.js'],
      tool: ['dist/main.js', 'dist/program.js', 'polyverb.json'],
    }[project.template];
    expect(files.map(({ path }) => path).sort()).toEqual(
      ['README.md', 'package.json', ...published].sort(),
    );
  });
});

test("a tool's build writes its commands to its manifest", async () => {
  const cwd = folderOf(INSTALLED[2]);
  await succeed(cwd, 'npm', ['run', 'build']);
  expect(JSON.parse(readFileSync(join(cwd, 'polyverb.json'), 'utf8'))).toMatchObject({
    name: 'tool-valibot',
    entry: 'dist/main.js',
    commands: { greet: { inputSchema: { required: ['name'] } } },
  });
}, 180_000);

test('a plugin needs only its peers', () => {
  const read = (file) => readFileSync(join(folderOf(INSTALLED[1]), file), 'utf8');
  const { dependencies, peerDependencies } = JSON.parse(read('package.json'));
  const peers = ['@polyverb/contracts', '@polyverb/core'];
  expect(Object.keys({ ...dependencies, ...peerDependencies })).toEqual(peers);
  const imported = `${read('dist/index.js')}${read('dist/index.d.ts')}`.matchAll(
    /(?:from |import\()['"]((?:@[^/]+\/)?[^/'"]+)/g,
  );
  expect(new Set(Array.from(imported, ([, name]) => name))).toEqual(new Set(peers));
});

test.each(BORROWING)(
  '$template with $schema compiles and passes its tests',
  async (project) => {
    await init(project);
    const cwd = folderOf(project);
    symlinkSync(join(folderOf(project.lender), 'node_modules'), join(cwd, 'node_modules'));
    await expectTestsToPass(cwd, OWN_NODE);
  },
  180_000,
);

function mainOf({ template }) {
  return template === 'plugin' ? 'dist/example/main.js' : 'dist/main.js';
}
