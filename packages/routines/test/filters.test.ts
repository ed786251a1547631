import { describe, expect, test } from 'vitest';
import { runRoutine } from '../src/index.ts';
import { routine, runSteps, set, sh } from './support.ts';

const vars = { text: { default: ' a\r\n\nb\n' }, list: { default: [1, 'x'] }, none: {} };
const env = { PATH: process.env.PATH, DATA: '{"id":12345678901234567891}', EMPTY: '' };
const run = (result) => runSteps([], { vars, result }, { env });

test.each([
  ['{{vars.text | trim}}', 'a\r\n\nb'],
  ['{{vars.text|lines}}', [' a', '', 'b']],
  ['{{env.EMPTY | lines}}', []],
  ['<{{ vars.text | trim | lines | join("|") }}>', '<a||b>'],
  [String.raw`{{vars.list | join("\"}}\n")}}!`, '1"}}\nx!'],
  ["{{vars.list | join('{{vars.text}}')}}", '1{{vars.text}}x'],
  ['{{env.DATA | json}}', { id: '12345678901234567891' }],
  ['{{vars.none | default("{}") | json}}', {}],
  ['{{vars.undeclared.deep | trim | default(3)}}', 3],
  ['{{vars.list.0 | default(3)}} {{vars.list.9 | default("-")}}', '1 -'],
  [
    '{{env.EMPTY | default("a")}}{{env.UNSET | default("b")}}{{secrets.UNSET | default("c")}}',
    'abc',
  ],
])('%s gives %j', async (template, value) => {
  expect((await run(template)).result).toEqual(value);
});

test.each([
  '{{ name | trim }}',
  '{{ .Values.x | default "a" }}',
  '{{ project.name | trim }}',
  '{{ env | default("dev") }}',
  '{{ env.HOME | upper }}',
  "{{ secrets.A || 'b' }}",
  '{{ run.id | default("x") }}',
])('%s stays text', async (text) => {
  expect((await run(text)).result).toBe(text);
});

test.each([
  ['{{vars.list | trim}}', 'what the filter trim gets is a list, and should be a text'],
  ['{{vars.text | join(",")}}', 'is a text, and should be a list'],
  ['{{vars.text | json}}', 'what the filter json gets is not JSON'],
  ['{{env.UNSET | trim}}', /"UNSET" is not set$/],
])('%s fails', async (template, message) => {
  expect((await run(template)).error.message).toMatch(message);
});

test.each([
  ['{{vars.text | trimm}}', 'Did you mean "trim"?'],
  ['{{vars.text | constructor}}', 'there is no filter "constructor"'],
  ['{{vars.list | join}}', 'Write | join(", ").'],
  ['{{vars.list | default(none)}}', 'default takes one argument'],
  ['{{vars.text | trim("x")}}', 'trim takes no argument'],
  ['{{vars.text | }}', 'holds more than a path and filters'],
  ['{{secrets}}', 'the form is {{secrets.NAME}}'],
  ['{{run.status}}', 'only the steps of "finally" have that'],
])('%s is refused', async (result, message) => {
  await expect(runRoutine(routine([], { vars, result }))).rejects.toThrow(message);
});

test('filters work in an if and a forEach', async () => {
  const step = set(
    'a',
    { x: '{{item}}' },
    {
      forEach: '{{vars.none | default("[{},2]") | json}}',
      if: '{{item | default("}")}} != 2 && !{{env.UNSET}} && {{vars.none | default("a b")}} == "a b"',
    },
  );
  expect((await runSteps([step], { vars })).by.a.json).toEqual([{ x: {} }]);
});

describe('capture', () => {
  const printing = (rest) => runSteps([sh('a', String.raw`printf ' a\r\n\nb \n\n'`, rest)]);

  test('line drops the last line break, and no more', async () => {
    expect((await printing({ capture: 'line' })).by.a.stdout).toBe(' a\r\n\nb \n');
  });

  test('lines gives a list', async () => {
    expect((await printing({ capture: 'lines' })).by.a.json).toEqual([' a', '', 'b ', '']);
  });

  test('line keeps the items of a forEach apart', async () => {
    const { by } = await runSteps([sh('a', 'echo {{item}}', { capture: 'line', forEach: [1, 2] })]);
    expect([by.a.json, by.a.stdout]).toEqual([['1', '2'], '1\n2']);
  });
});
