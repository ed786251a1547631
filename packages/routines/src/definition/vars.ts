import { didYouMean, type Issue, quote } from '@polyverb/contracts';
import { kindOf, listed } from '../templates/values.ts';
import type { VarDefinition } from './types.ts';

/** A var that a caller can supply: one that the routine declares, or reads before it sets it. */
export interface Input extends VarDefinition {
  /** Whether the routine cannot run without it. */
  readonly required: boolean;
  readonly declared: boolean;
  /** Whether a `forEach` goes through it. */
  readonly list?: boolean;
}

/** The vars and secrets that a routine takes. */
export interface Inputs {
  readonly named: ReadonlyMap<string, Input>;
  /** Whether it takes any other as well. */
  readonly open: boolean;
  /** The secrets that its templates read, and whether it cannot run without each. */
  readonly secrets?: ReadonlyMap<string, boolean>;
}

/** What is wrong with supplying just these vars. `spell` shows how the caller supplies one. */
export function varIssues(
  routine: string,
  { named, open }: Inputs,
  given: readonly string[],
  spell: (name: string) => string,
): Issue[] {
  const supplied = new Set(given);
  const unknown = given.filter((name) => !open && !named.has(name));
  const missing = [...named].filter(
    ([name, { required, secret }]) => required && !secret && !supplied.has(name),
  );
  return [
    ...unknown.map(
      (name): Issue => ({
        path: ['vars', name],
        kind: 'unknown',
        message: `the routine ${quote(routine)} neither declares nor reads a var ${quote(name)}`,
        suggestions: [didYouMean(name, named.keys())[0] ?? `Its vars: ${listed(named.keys())}.`],
      }),
    ),
    ...missing.map(
      ([name, { description }]): Issue => ({
        path: ['vars', name],
        kind: 'missing',
        message: `the routine ${quote(routine)} needs the var ${quote(name)}${description ? ` (${description})` : ''}`,
        suggestions: [`Give it ${spell(name)}.`],
      }),
    ),
  ];
}

/** A text as the number, boolean, list or object that it spells, where the var is one of those. */
export function typedVar(text: string, input: Input | undefined): unknown {
  const fallback = input?.list ? [] : input?.default;
  if (fallback === undefined || fallback === null || typeof fallback === 'string') return text;
  try {
    const value: unknown = JSON.parse(text);
    const whole = typeof value !== 'number' || String(value) === text;
    return whole && kindOf(value) === kindOf(fallback) ? value : text;
  } catch {
    return text;
  }
}

/** The vars that a run starts with: the defaults, and over them what was given. */
export function startingVars(
  { named }: Inputs,
  given: Readonly<Record<string, unknown>>,
): Map<string, unknown> {
  const defaults = Array.from(named, ([name, input]) => [name, input.default] as const);
  return new Map(
    [...defaults, ...Object.entries(given)].filter(([, value]) => value !== undefined),
  );
}
