import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse as parseJson } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { Problems } from '../src/definition/problems.ts';
import { checkShape } from '../src/definition/shape.ts';
import { runRoutine } from '../src/index.ts';
import { STARTERS } from '../src/store/starters.ts';
import { routine, set, sh } from './support.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const refusal = (definition, vars) =>
  runRoutine(definition, { vars, dryRun: true }).then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('the JSON Schema and the checker', () => {
  const fits = new Ajv2020({ strictTypes: false }).compile(
    JSON.parse(read('../routine.schema.json')),
  );
  const passes = (value) => {
    try {
      return !!checkShape(new Problems({ file: 'f', value, position() {}, written() {} }));
    } catch (error) {
      if (error.code !== 'invalid_routine') throw error;
      return false;
    }
  };
  const files = [
    parseJson(read('fixtures/stored/v1/report.routine.json')),
    parseYaml(read('fixtures/stored/v1/label.routine.yaml')),
    parseJson(STARTERS.json('a')),
    parseYaml(STARTERS.yaml('1')),
    routine(
      [
        { id: 'a', type: 'cli4ai', package: 'p', capture: 'inherit', description: '' },
        { id: 'b', type: 'tool', package: 'p', command: 'c', args: [1] },
        { id: 'c', type: 'command', command: 'db up', args: {} },
      ],
      { schedule: { interval: '1h' } },
    ),
    routine([
      { id: 'a', type: 'tool', package: 'p', background: true, waitFor: 'exit', capture: 'line' },
    ]),
    ...['release', 'backup', 'fetch'].map((name) =>
      parseYaml(read(`../../../examples/routines/.polyverb/routines/${name}.routine.yaml`)),
    ),
    routine([sh('a', '', { background: false, waitFor: 'output' })], {
      vars: { key: { secret: true } },
    }),
  ];
  const others = [
    undefined,
    null,
    true,
    -1,
    0,
    1,
    1.5,
    '',
    'x',
    'set',
    '2s',
    '{{vars.x}}',
    '{{vars.x | default("{}")}}',
    [],
    ['x'],
    [{}],
    {},
    { x: 1 },
  ];

  /** The value with one part of it replaced, removed or added, in every way. */
  function* changed(value) {
    yield* others;
    if (typeof value !== 'object' || value === null) return;
    if (!Array.isArray(value)) yield { ...value, stray: 1 };
    for (const key of Object.keys(value)) {
      for (const part of changed(value[key]))
        yield Object.assign(structuredClone(value), { [key]: part });
    }
  }

  test.each(files)('accept $name, and agree on every change to it', (file) => {
    expect([fits(file), passes(file)]).toEqual([true, true]);
    const variants = Array.from(changed(file), (one) => JSON.parse(JSON.stringify(one ?? null)));
    expect(variants.filter((one) => fits(one) !== passes(one))).toEqual([]);
    expect(variants.filter((one) => !fits(one)).length).toBeGreaterThan(100);
  });
});

const together = (...steps) => ({ id: 'all', type: 'parallel', steps });

test.each([
  [{ name: 'a', steps: [] }, 'version is missing'],
  [
    { version: 2, novelty: 1 },
    /^runRoutine: version is 2, and this Polyverb reads version 1\n {2}Update Polyverb.$/,
  ],
  [[], 'the routine must be an object (got a list)'],
  [
    routine([sh('a', '', { timeot: 1 })]),
    'steps[0].timeot is an unknown key\n  Did you mean "timeout"?',
  ],
  [routine([{ id: 'a', type: 'exce' }]), 'Did you mean "exec"?'],
  [routine([sh('a', '', { timeout: 'soon' })]), 'timeout must be milliseconds, or a time'],
  [routine([sh('a', ''), together(sh('a', ''))]), 'steps[1].steps[0].id is "a", as an earlier'],
  [routine([sh('a', '{{steps.b.stdout}}'), sh('b', '')]), 'step "b" finishes only later'],
  [routine([sh('a', '{{steps.a.stdout}}')]), 'step "a" finishes only later'],
  [routine([together(sh('a', ''), sh('b', '{{steps.a.stdout}}'))]), 'finishes only later'],
  [
    routine([sh('open', '')], { result: '{{steps.opne.stdout}}' }),
    'no step "opne"\n  Did you mean "open"?',
  ],
  [routine([sh('a', '')], { result: '{{steps.a.json}}' }), 'Give that step "capture": "json".'],
  [routine([sh('a', '{{var.x}}')]), 'Did you mean "vars"?'],
  [routine([sh('a', '{{vars.x} y')]), 'has no closing }}'],
  [routine([sh('a', '{{vars.x | upper}}')]), 'there is no filter "upper"'],
  [routine([sh('a', '', { concurrency: 2 })]), 'is for the items of a "forEach"'],
  [routine([set('a', {}, { forEach: [], concurrency: 2 })]), 'is not for a set step'],
  [routine([sh('a', '', { background: true, timeout: 1 })]), 'timeout is not for a step in the'],
  [routine([sh('a', '', { background: true }), sh('b', '{{steps.a.stdout}}')]), 'has no "stdout"'],
  [routine([sh('a', '')], { finally: [sh('a', '')] }), 'finally[0].id is "a", as an earlier'],
  [routine([], { finally: [sh('a', '{{run.eror}}')] }), 'the run has only status, error'],
  [routine([sh('a', '')], { cwd: '{{steps.a.stdout}}' }), 'finishes only later'],
  [routine([sh('a', '{{item}}')]), 'only a step with forEach has that'],
  [routine([sh('a', '', { if: 'vars.x == 1' })]), 'has a part without a template'],
  [routine([sh('a', '', { if: '{{vars.x}} = 1' })]), 'if is no condition'],
  [routine([together(set('a', { x: 1 }), sh('b', '{{vars.x}}'))]), 'shares the var "x"'],
  [routine([{ id: 'a', type: 'command', command: 'x' }]), 'Give runRoutine a "program".'],
  [routine([{ id: 'a', type: 'command', command: '{{vars.x}}' }]), 'a name without templates'],
])('%j is refused', async (definition, message) => {
  const error = await refusal(definition);
  expect([error.code, error.exitCode]).toEqual(['invalid_routine', 2]);
  expect(error.message).toMatch(message);
});

test('many mistakes are counted, and the first are shown', async () => {
  const steps = Array.from({ length: 50 }, (_, index) => sh(`s${index}`, '{{steps.x.stdout}}'));
  const { message, details } = await refusal(routine(steps));
  expect([details.problems.length, message.split('\n').at(-1)]).toEqual([20, '… and 30 more']);
});

test('missing and unknown vars are reported together', async () => {
  const vars = { team: { required: true }, bare: {}, spare: {}, guarded: {} };
  const steps = [
    sh('a', '{{vars.bare}} {{vars.undeclared}} {{vars.late}}'),
    set('b', { late: 1, own: 2 }),
    sh('c', '{{vars.own}} {{vars.guarded}}', { if: '{{vars.guarded}}' }),
  ];
  const { issues, exitCode } = await refusal(routine(steps, { vars }), { taem: 1, own: 1 });
  expect(exitCode).toBe(2);
  expect(issues.map(({ kind, path }) => `${kind} ${path[1]}`)).toEqual([
    'unknown taem',
    'unknown own',
    'missing team',
    'missing bare',
    'missing undeclared',
    'missing late',
  ]);
  expect(issues[0].suggestions).toEqual(['Did you mean "team"?']);
});

test('a tool step names the package that it needs', async () => {
  const error = await refusal(routine([{ id: 'a', type: 'tool', package: 'x' }]));
  expect(error.message).toContain('@polyverb/toolbox');
});
