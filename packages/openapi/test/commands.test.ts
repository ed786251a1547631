import { fromOpenApi } from '@polyverb/openapi';
import { runCommand } from '@polyverb/testkit';
import { createProgram } from 'polyverb';
import { describe, expect, test } from 'vitest';
import { bodyOf, commandsOf, documentOf, open, operationOf, serving } from './support.ts';

const text = { type: 'string' };
const pathsOf = async (program) => (await commandsOf(program)).map(({ path }) => path);

const shop = documentOf({
  '/repos/{owner}/{repo}/issues': {
    parameters: [{ name: 'repo', in: 'path', schema: text }],
    get: {
      operationId: 'issues/list-for-repo',
      tags: ['issues'],
      parameters: [
        { name: 'state', in: 'query', schema: { enum: ['open', 'closed'], default: 'open' } },
        { name: 'per_page', in: 'query', schema: { type: 'integer', maximum: 100, default: 30 } },
      ],
    },
    post: { operationId: 'createHTTPIssue', tags: ['Issue Tracker'] },
  },
  '/pets/{petId}': {
    head: { tags: ['pets'] },
    delete: { operationId: 'remove', tags: ['pets'] },
    put: { operationId: 'pets_remove', tags: ['pets'] },
    patch: { operationId: 'remove', tags: ['pets'] },
    options: { operationId: 'pets' },
    get: { operationId: '取得' },
  },
});

describe('names', () => {
  test('come from the tag and the operationId, or the method and the path', async () => {
    const { program } = await open(shop);
    const commands = await commandsOf(program);
    expect(commands.map(({ path, mutation }) => [path, mutation])).toEqual([
      ['issues list-for-repo', false],
      ['issue-tracker create-http-issue', true],
      ['pets head-pets-by-pet-id', false],
      ['pets remove', true],
      ['pets pets-remove', true],
      ['pets remove-2', true],
      ['pets-2', true],
      ['取得', false],
    ]);
    expect(await program.check()).toEqual([]);
  });

  test('that clash get their place before them, and each value still goes to its own', async () => {
    const names = ['path', 'query', 'header', 'cookie'].map((place) => ({ name: 'id', in: place }));
    const parameters = [...names, { name: 'help', in: 'query' }, { name: 'f[a]', in: 'query' }];
    const body = bodyOf({ properties: { id: text, body: text }, additionalProperties: true });
    const { run, requests } = await open(operationOf('post', '/{id}', { parameters, ...body }));
    await run(
      'call 1 --query-id 2 --header-id 3 --cookie-id 4 --body-id 5 --query-help 6 --f-a 7 --body 8 --request-body \'{"x":9}\'',
    );
    expect(requests).toMatchObject([
      {
        url: '/1?id=2&help=6&f%5Ba%5D=7',
        headers: { id: '3', cookie: 'id=4' },
        body: '{"x":9,"id":"5","body":"8"}',
      },
    ]);
  });

  test.each([
    [
      ['issues', 'pets remove-2'],
      ['issues list-for-repo', 'pets remove-2'],
    ],
    [
      ['Issue Tracker', 'pets_remove'],
      ['issue-tracker create-http-issue', 'pets pets-remove'],
    ],
    [({ method }) => method === 'PATCH', ['pets remove-2']],
  ])('stay the same under include: %o', async (include, paths) => {
    expect(await pathsOf((await open(shop, { include })).program)).toEqual(paths);
  });

  test('a misspelt one in include is an error', async () => {
    await expect(fromOpenApi(shop, { include: ['isues'] })).rejects.toMatchObject({
      code: 'definition',
      suggestions: ['Did you mean "issues"?'],
    });
  });
});

test('the extension fits extend, command and lazy', async () => {
  const { url: baseUrl, requests } = await serving();
  const load = () => fromOpenApi(shop, { baseUrl });
  const program = createProgram('app')
    .extend(await load())
    .command('hub', await load())
    .lazy('later', { description: 'Later' }, load);
  for (const group of ['', 'hub', 'later']) {
    await runCommand(program, `${group} issues list-for-repo acme shop --state closed`);
  }
  expect(requests.map(({ url }) => url)).toEqual(
    Array(3).fill('/repos/acme/shop/issues?state=closed'),
  );
});

test('a default is shown, and not sent', async () => {
  const { run, requests } = await open(shop);
  expect((await run('issues list-for-repo --help')).stdout).toContain('[default: 30]');
  await run('issues list-for-repo acme shop');
  expect(requests[0].url).toBe('/repos/acme/shop/issues');
});

describe('input is checked before anything is sent', () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const kind = (name, more) => ({
    allOf: [
      ref('Pet'),
      { properties: { kind: { const: name }, ...more }, required: Object.keys(more) },
    ],
  });
  const schemas = {
    Pet: {
      required: ['id', 'kind'],
      properties: {
        id: { type: 'integer', readOnly: true },
        kind: text,
        age: { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true },
        born: { type: 'string', format: 'date' },
        tag: { type: 'string', pattern: '^[a-z]+$' },
        mother: ref('Pet'),
        constructor: text,
      },
      oneOf: [ref('Cat'), ref('Dog')],
    },
    Cat: kind('cat', { lives: { type: 'integer' } }),
    Dog: kind('dog', { bark: text }),
  };
  const pets = operationOf('post', '/pets', bodyOf(ref('Pet')), { components: { schemas } });

  test.each([
    ['', '--kind is required'],
    ['--kind cat', '--lives is required'],
    ['--kind dog', '--bark is required'],
    ['--kind cow --bark x', '--kind must be one of dog'],
    ['--kind cat --lives x', '--lives must be an integer (got "x")'],
    ['--kind cat --lives 9 --id 1', 'unknown option "--id"'],
    ['--kind cat --lives 9 --age 0', '--age must be greater than 0'],
    ['--kind cat --lives 9 --born 2026-02-30', '--born must be an ISO 8601 date'],
    ['--kind cat --lives 9 --tag A', '--tag must match /^[a-z]+$/'],
    [
      '--kind cat --lives 9 --mother \'{"kind":"cat","lives":1,"mother":{"kind":"cat","lives":1,"age":-1}}\'',
      'mother.mother.age must be greater than 0',
    ],
  ])('call %s', async (words, message) => {
    const { run, requests } = await open(pets);
    const { exitCode, stderr } = await run(`call ${words}`);
    expect(stderr).toContain(message);
    expect([exitCode, requests]).toEqual([2, []]);
  });

  test('and what fits is sent as it was given', async () => {
    const { run, requests } = await open(pets);
    await run('call --kind dog --bark loud --age null --mother \'{"kind":"cat","lives":1,"x":2}\'');
    expect(JSON.parse(requests[0].body)).toEqual({
      kind: 'dog',
      bark: 'loud',
      age: null,
      mother: { kind: 'cat', lives: 1, x: 2 },
    });
  });

  test('also where every schema refers to every other', async () => {
    const names = Array.from({ length: 30 }, (_, at) => `s${at}`);
    const properties = () => Object.fromEntries(names.map((name) => [name, ref(name)]));
    const schemas = Object.fromEntries(names.map((name) => [name, { properties: properties() }]));
    const { run } = await open(
      operationOf('put', '/', bodyOf(ref('s0')), { components: { schemas } }),
    );
    const { stderr } = await run('call --s1 \'{"s2":{"s3":{"s4":{"s5":5}}}}\'');
    expect(stderr).toContain('s1.s2.s3.s4.s5 must be an object');
  });

  test('also in an object that contains itself', async () => {
    const node = { properties: { size: { type: 'integer' } } };
    Object.assign(node.properties, { next: node, other: { allOf: [node] } });
    const { run } = await open(operationOf('put', '/', bodyOf(node)));
    const { stderr } = await run('call --next \'{"other":{"next":{"size":"x"}}}\'');
    expect(stderr).toContain('next.other.next.size must be an integer');
  });
});

test("a document's words stay text in help, errors and completion", async () => {
  const words = 'a\u001b]0;title\u0007\u009b2J\u202e$(touch x)`b`\r';
  const schema = { type: 'string', enum: [words, 'plain'], default: words, description: words };
  const operation = { operationId: `go${words}`, tags: [`tag${words}`], summary: words };
  const parameters = [{ name: `p${words}`, in: 'query', schema }];
  const tags = [{ name: `tag${words}`, description: words }];
  const { run, program } = await open(
    operationOf('get', '/', { ...operation, description: words, parameters }, { tags }),
  );
  const [{ path, fields }] = await commandsOf(program);
  const [option] = fields[0].options;
  expect(`${path} ${option}`).toMatch(/^[a-z\d -]+$/);
  const tab = (line) => ['--__complete=bash', `--line=shop ${line}`, '--word='];
  const lines = [
    '--help',
    `${path} --help`,
    `${path} ${option} x`,
    tab(''),
    tab(`${path} ${option} `),
  ];
  for (const line of lines) {
    const { stdout, stderr } = await run(line);
    expect(stdout + stderr).toMatch(/plain|tag-?a/);
    expect(
      [...(stdout + stderr)].filter((mark) => '\u001b\u0007\u009b\u202e\r'.includes(mark)),
      stdout + stderr,
    ).toEqual([]);
  }
  for (const shell of ['bash', 'zsh', 'fish']) {
    expect(await program.completion(shell)).not.toContain('touch');
  }
});
