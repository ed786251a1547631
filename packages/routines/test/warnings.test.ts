import { expect, test } from 'vitest';
import { workflowOf } from '../src/definition/routine.ts';
import { warningsOf } from '../src/definition/warnings.ts';
import { routine, set, sh } from './support.ts';

const warnings = (steps, rest) =>
  warningsOf(workflowOf({ file: 'f', value: routine(steps, rest), position() {}, written() {} }));
const after = (condition) => sh('b', '', { if: condition });
const failed = after('{{steps.a.status}} == failed');
const inParallel = (rest) => ({ id: 'all', type: 'parallel', steps: [sh('a', '')], ...rest });

test.each([
  [[sh('a', ''), failed], /can never hold: a failure of step "a" stops the run\n.*"finally"/],
  [[sh('a', ''), after('success != {{steps.a.status}}')], 'stops the run'],
  [[sh('a', ''), after('{{env.X}} && {{steps.a.exitCode}} > 0')], 'stops the run'],
  [[inParallel(), failed], 'stops the run'],
  [
    [sh('a', '', { continueOnError: true }), after('{{steps.a.status}} == failure')],
    'can only be success or failed',
  ],
  [
    [sh('a', ''), sh('b', 'x-{{ steps.a.stdout }}')],
    'Write {{ steps.a.stdout | trim}}, or give step "a" "capture": "line".',
  ],
  [[sh('a', ''), set('b', { file: '{{steps.a.stdout | default("x")}}.tgz' })], 'last line break'],
  [
    [sh('a', '{{env.HOME | trimm}}')],
    /no filter "trimm", so it stays text\n {2}Did you mean "trim"/,
  ],
])('warning %#', (steps, message) => {
  expect(warnings(steps)).toHaveLength(1);
  expect(warnings(steps)[0]).toMatch(message);
});

test.each([
  [[sh('a', '', { continueOnError: true }), failed]],
  [[inParallel({ continueOnError: true }), failed]],
  [[sh('a', '')], { finally: [failed] }],
  [[sh('a', '', { if: '{{env.X}}' }), after('{{steps.a.status}} != success')]],
  [[sh('a', ''), after('{{steps.a.status}} == failed || {{env.X}}')]],
  [[sh('a', ''), sh('b', 'x-{{steps.a.stdout | trim}}', { stdin: 'x {{steps.a.stdout}}' })]],
  [[sh('a', '', { capture: 'line' }), sh('b', 'x-{{steps.a.stdout}}')]],
  [[sh('a', ''), sh('b', '{{steps.a.stdout}}')], { result: 'x {{steps.a.stdout}}' }],
])('no warning %#', (steps, rest = {}) => {
  expect(warnings(steps, rest)).toEqual([]);
});
