import { quote } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { parseTemplate, type Reference } from '../templates/template.ts';
import { checkConditions } from './dead-conditions.ts';
import { Problems } from './problems.ts';
import type { Workflow } from './routine.ts';
import { stepsOf, TEMPLATED, textsIn } from './steps.ts';
import type { Step } from './types.ts';

/** Where a line break does harm. In `stdin`, and in the fields of a command, it may well be meant. */
function takesWords(step: Step, key: string): boolean {
  return key !== 'stdin' && step.type !== 'command';
}

/** The step whose stdout a reference gives with its last line break. */
function untrimmed({ keys, filters }: Reference, steps: ReadonlyMap<string, Step>): Step | false {
  const [root, id = '', output] = keys;
  const step = root === 'steps' && output === 'stdout' && steps.get(id);
  if (!step || ('capture' in step && step.capture === 'line')) return false;
  return filters.every(({ name }) => name === 'default') && step;
}

/** What a routine can run with, and its author is unlikely to have meant. */
export function warningsOf({ definition, source }: Workflow): string[] {
  const warnings = new Problems(source);
  const steps = new Map(Array.from(stepsOf(definition), ([step]) => [step.id, step]));
  const inspect = (value: unknown, path: DataPath, words: boolean): void => {
    for (const [text, place] of textsIn(value, path)) {
      const parts = parseTemplate(text, ({ message, suggestions }) =>
        warnings.add(place, `${message}, so it stays text`, () => [
          ...suggestions,
          'If it is meant for another program, start it with {{"{{"}}.',
        ]),
      );
      for (const part of words && parts.length > 1 ? parts : []) {
        const from = typeof part !== 'string' && untrimmed(part, steps);
        if (!from) continue;
        const message = `puts ${part.source} inside a longer text, with its last line break`;
        const captures = from.type === 'exec' || 'package' in from;
        const other = captures ? `, or give step ${quote(from.id)} "capture": "line"` : '';
        warnings.add(place, message, () => [
          `Write ${part.source.slice(0, -2).trimEnd()} | trim}}${other}.`,
        ]);
      }
    }
  };
  for (const key of ['env', 'cwd', 'result'] as const) inspect(definition[key], [key], false);
  for (const [step, path] of stepsOf(definition)) {
    for (const key of [...TEMPLATED, 'forEach']) {
      inspect(Reflect.get(step, key), [...path, key], takesWords(step, key));
    }
    inspect(step.if, [...path, 'if'], false);
  }
  checkConditions(definition, warnings);
  return warnings.texts;
}
