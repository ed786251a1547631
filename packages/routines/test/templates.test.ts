import { describe, expect, test } from 'vitest';
import { runRoutine } from '../src/index.ts';
import { routine, runSteps, set, sh } from './support.ts';

const data = { list: [{ n: 1 }, { n: null }], 'a.b': 'dotted', off: false };
const resultOf = (result, vars = { data }) =>
  runSteps(
    [],
    { result, vars: Object.fromEntries(Object.keys(vars).map((key) => [key, {}])) },
    { vars },
  );

test.each([
  ['{{vars.data}}', data],
  ['{{ vars.data.list.0.n }}', 1],
  ['{{vars.data.list[1].n}}', null],
  ['{{vars.data.list.length}}', 2],
  ['{{vars.data["a.b"]}}', 'dotted'],
  ['{{vars.data.off}}', false],
  ['{{vars}}', { data }],
  ['n={{vars.data.list.0.n}} {{vars.data.list.0}}', 'n=1 {"n":1}'],
  ['{{{vars.data.off}}}', '{false}'],
  [
    '{{.Name}} {{json .}} {{index .Labels "a"}} {{}}',
    '{{.Name}} {{json .}} {{index .Labels "a"}} {{}}',
  ],
  ['{{"{{"}}end}}', '{{end}}'],
  ['', ''],
  [{ deep: ['{{vars.data.off}}', 7] }, { deep: [false, 7] }],
])('%j gives %j', async (template, value) => {
  expect((await resultOf(template)).result).toEqual(value);
});

test('a value is put in once, and is neither expanded nor split', async () => {
  const text = '{{vars.other}} $HOME $(id) `id` $& "a b" *\n-x';
  const { result } = await runSteps(
    [
      set('copy', { copy: '{{vars.text}}' }),
      {
        id: 'say',
        type: 'exec',
        cmd: 'printf',
        args: ['[%s]', '{{vars.copy}}', '<{{item}}>', ''],
        forEach: ['{{vars.text}}'],
      },
    ],
    { result: '{{steps.say.stdout}}', vars: { other: { default: 'leaked' } } },
    { vars: { text } },
  );
  expect(result).toBe(`[${text}][<${text}>][]`);
});

test.each([
  ['{{vars.data.lisst}}', 'vars.data has no "lisst". It has: list, a.b, off'],
  ['{{vars.data.list.2}}', 'vars.data.list is a list of 2, with the indexes 0 to 1'],
  ['{{vars.data.list.1.n.x}}', 'vars.data.list.1.n is nothing'],
  ['{{vars.data.constructor}}', 'has no "constructor"'],
  ['{{vars.data.__proto__}}', 'has no "__proto__"'],
])('%s fails its step, and says what is there', async (template, message) => {
  const { error, exitCode } = await runSteps([set('use', { x: template })], {}, { vars: { data } });
  expect([exitCode, error.code]).toEqual([1, 'template']);
  expect(error.message).toContain(`step "use" failed: ${template}`);
  expect(error.message).toContain(message);
});

test('__proto__ is a name like any other', async () => {
  const vars = JSON.parse('{"__proto__":{"polluted":1}}');
  const { result } = await runSteps([set('__proto__', vars)], {
    result: '{{steps.__proto__.value.__proto__.polluted}}',
  });
  expect([result, {}.polluted]).toEqual([1, undefined]);
});

describe('if', () => {
  const vars = { yes: 'x', no: 'false', n: 10, line: 'ok\n', none: [], odd: 'a || 1 == 1' };
  const declared = Object.fromEntries([...Object.keys(vars), 'unset'].map((name) => [name, {}]));
  test.each([
    ['{{vars.yes}}', true],
    ['{{vars.no}}', false],
    ['{{vars.none}}', false],
    ['{{vars.unset}}', false],
    ['!{{ vars.no }}', true],
    ['{{vars.line}} == ok', true],
    ['{{vars.n}}!=10', false],
    ['{{vars.n}} > 9', true],
    ['{{vars.n}} < 10', false],
    ['{{vars.n}} <= 10', true],
    ['{{vars.odd}} == a', false],
    ['{{vars.odd}} == "a || 1 == 1"', true],
    ["{{vars.unset}} == ''", true],
    ['{{vars.no}} && {{vars.n.missing}} || {{vars.yes}}', true],
    [false, false],
  ])('%s is %s', async (condition, runs) => {
    const { by } = await runSteps([set('a', {}, { if: condition })], { vars: declared }, { vars });
    expect(by.a.status).toBe(runs ? 'success' : 'skipped');
  });

  test('only numbers have an order', async () => {
    const { error } = await runSteps(
      [set('a', {}, { if: '{{vars.x}} > 1' })],
      {},
      { vars: { x: 'b' } },
    );
    expect(error.message).toContain('> compares numbers');
  });
});

test('a dry run fills in the vars that it knows, and leaves the rest', async () => {
  const steps = [
    sh('a', 'exit 9 {{vars.team}}'),
    set('b', { team: '{{vars.team}}-{{ steps.a.stdout }}' }),
    sh('c', '{{vars.team}} {{item}}', { forEach: [1] }),
  ];
  const plan = await runRoutine(routine(steps, { result: '{{steps}}' }), {
    vars: { team: 'web' },
    dryRun: true,
  });
  expect(plan).toMatchObject({
    dryRun: true,
    steps: [sh('a', 'exit 9 web'), set('b', { team: 'web-{{ steps.a.stdout }}' }), steps[2]],
    result: '{{steps}}',
  });
});
