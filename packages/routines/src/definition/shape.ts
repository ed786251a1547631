import { isOneTemplate } from '../templates/template.ts';
import { isRecord } from '../templates/values.ts';
import { milliseconds } from './duration.ts';
import type { Problems } from './problems.ts';
import { data, listOf, must, objectOf, oneOf, type Rule, recordOf, refuse, word } from './rules.ts';
import type { RoutineDefinition, Step } from './types.ts';

const VERSION = 1;

const text = must('a text', (value) => typeof value === 'string');
const flag = must('true or false', (value) => typeof value === 'boolean');
const name = must('a text that is not empty', (value) => typeof value === 'string' && value !== '');
const count = must('a whole number from 1 up', (n) => Number.isInteger(n) && Number(n) >= 1);
const factor = must('a number from 1 up', (n) => typeof n === 'number' && n >= 1);
const DURATION = 'milliseconds, or a time such as "500ms", "30s", "5m" or "1h"';
const isDuration = (value: unknown): boolean => milliseconds(value) !== undefined;
const duration = must(DURATION, isDuration);
/** What is called is known before the run, so that it can be checked, and no caller can choose it. */
const fixedName = must(
  'a name without templates',
  (value) => typeof value === 'string' && value !== '' && !value.includes('{{'),
);
/** In YAML, `cmd: true` is no text. */
const program: Rule = (value, path, problems) =>
  (value === '' ? name : word)(value, path, problems);

function templateOr(wanted: string, test: (value: unknown) => boolean): Rule {
  return (value, path, problems) =>
    test(value) || isOneTemplate(value)
      ? data(value, path, problems)
      : refuse(`${wanted}, or one template that gives it`, value, path, problems);
}

const step: Rule = (value, path, problems) => {
  if (!isRecord(value)) return refuse('an object', value, path, problems);
  const type = stepType(value.type, [...path, 'type'], problems) as Step['type'] | undefined;
  return type && STEPS[type](value, path, problems);
};

function stepOf(rules: Record<string, Rule>, required: string): Rule {
  const common = {
    description: text,
    continueOnError: flag,
    if: must('a condition', (value) => typeof value === 'string' || typeof value === 'boolean'),
    timeout: duration,
    gracePeriod: duration,
    retry: objectOf({ attempts: count, delay: duration, backoff: factor, maxDelay: duration }, [
      'attempts',
    ]),
    concurrency: count,
    forEach: templateOr('a list', Array.isArray),
  };
  return objectOf({ id: name, type: text, ...rules, ...common }, ['id', required]);
}

const spawning = {
  args: listOf(word),
  env: recordOf(word),
  cwd: name,
  stdin: text,
  capture: oneOf(['text', 'line', 'lines', 'json', 'inherit']),
  waitFor: oneOf(['output', 'exit']),
  background: flag,
};
const wordsOrInput: Rule = (value, ...where) =>
  (isRecord(value) ? recordOf(data) : spawning.args)(value, ...where);
const tool = stepOf({ package: name, command: text, ...spawning, args: wordsOrInput }, 'package');

const STEPS: Record<Step['type'], Rule> = {
  tool,
  cli4ai: tool,
  exec: stepOf({ cmd: program, ...spawning }, 'cmd'),
  set: stepOf({ vars: recordOf(data) }, 'vars'),
  command: stepOf({ command: fixedName, args: templateOr('an object', isRecord) }, 'command'),
  routine: stepOf({ routine: fixedName, vars: recordOf(data), args: listOf(word) }, 'routine'),
  parallel: stepOf({ steps: listOf(step) }, 'steps'),
  sleep: stepOf({ duration: templateOr(DURATION, isDuration) }, 'duration'),
  approval: stepOf({ message: name }, 'message'),
};
const stepType = oneOf(Object.keys(STEPS));

const routine = objectOf(
  {
    $schema: text,
    version: must(`the number ${VERSION}`, (value) => value === VERSION),
    name,
    description: text,
    vars: recordOf(objectOf({ default: data, required: flag, secret: flag, description: text })),
    env: recordOf(word),
    cwd: name,
    steps: listOf(step),
    finally: listOf(step),
    result: (value) => value,
    schedule: must('an object', isRecord),
  },
  ['version', 'name', 'steps'],
);

/** Checks the keys and the kinds of value, as `routine.schema.json` does. It throws what it finds. */
export function checkShape(problems: Problems): RoutineDefinition {
  const { value } = problems.source;
  const { version } = Object(value);
  // A later format has keys that are unknown here, and listing them would mislead.
  if (typeof version === 'number' && version > VERSION) {
    problems.add(['version'], `is ${version}, and this Polyverb reads version ${VERSION}`, () => [
      'Update Polyverb.',
    ]);
    problems.throwIfAny();
  }
  const definition = routine(value, [], problems);
  problems.throwIfAny();
  return definition as RoutineDefinition;
}
