import { didYouMean } from '@polyverb/contracts';
import type { DataPath } from '@polyverb/lib-files';
import { isRecord, kindOf } from '../templates/values.ts';
import type { Problems } from './problems.ts';

/** Checks one value of a file, and gives it as the engine takes it. */
export type Rule = (value: unknown, path: DataPath, problems: Problems) => unknown;

/** Reports a value of the wrong kind. Files hold secrets, so the value itself is not shown. */
export function refuse(wanted: string, ...[value, path, problems]: Parameters<Rule>): undefined {
  problems.add(path, `must be ${wanted} (got ${kindOf(value)})`);
}

/** A rule that takes what passes a test. */
export function must(wanted: string, test: (value: unknown) => boolean): Rule {
  return (value, path, problems) => (test(value) ? value : refuse(wanted, value, path, problems));
}

/** A text. A bare number or boolean counts as it is spelled, so that `1.10` and `007` stay whole. */
export const word: Rule = (value, path, problems) => {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number' && typeof value !== 'boolean') {
    return refuse('a text', value, path, problems);
  }
  return problems.source.written(path) ?? String(value);
};

/**
 * Any value. In YAML, where texts need no quotes, a number that would not print as it is spelled,
 * such as `1.10`, is kept as text. So is an integer that is too long for a double, in JSON too.
 */
export const data: Rule = (value, path, problems) => {
  if (Array.isArray(value)) return listOf(data)(value, path, problems);
  if (isRecord(value)) return recordOf(data)(value, path, problems);
  if (typeof value !== 'number') return value;
  const { source } = problems;
  const written = source.written(path) ?? String(value);
  const doubtful = !source.file.endsWith('.json') || /^-?\d+$/.test(written);
  return doubtful && written !== String(value) ? written : value;
};

/** One of some words. */
export function oneOf(choices: readonly string[]): Rule {
  return (value, path, problems) => {
    if (typeof value === 'string' && choices.includes(value)) return value;
    const advice = (): string[] => didYouMean(String(value), choices);
    return problems.add(path, `must be one of ${choices.join(', ')}`, advice);
  };
}

/** A list whose items follow a rule. */
export function listOf(item: Rule): Rule {
  return (value, path, problems) =>
    Array.isArray(value)
      ? value.map((one, index) => item(one, [...path, index], problems))
      : refuse('a list', value, path, problems);
}

/** An object of any keys, whose values follow a rule. */
export function recordOf(item: Rule): Rule {
  return (value, path, problems) => {
    if (!isRecord(value)) return refuse('an object', value, path, problems);
    return Object.fromEntries(
      Object.entries(value).map(([key, one]) => [key, item(one, [...path, key], problems)]),
    );
  };
}

/** An object of these keys and no others. */
export function objectOf(rules: Record<string, Rule>, required: readonly string[] = []): Rule {
  const known = Object.keys(rules);
  return (value, path, problems) => {
    if (!isRecord(value)) return refuse('an object', value, path, problems);
    const checked: Record<string, unknown> = {};
    for (const [key, one] of Object.entries(value)) {
      if (one === undefined) continue;
      if (Object.hasOwn(rules, key)) {
        checked[key] = rules[key]?.(one, [...path, key], problems);
        continue;
      }
      problems.add([...path, key], 'is an unknown key', () => [
        didYouMean(key, known)[0] ?? `The keys here are ${known.join(', ')}.`,
      ]);
    }
    for (const key of required) {
      if (value[key] === undefined) problems.add([...path, key], 'is missing');
    }
    return checked;
  };
}
