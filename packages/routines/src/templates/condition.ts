import { fill, type Lookup } from './render.ts';
import { parseTemplate, type Reference, type Template } from './template.ts';
import { TemplateError } from './template-error.ts';
import { isRecord, kindOf, textOf } from './values.ts';

/** One template, or one comparison. */
export interface Test {
  readonly negated: boolean;
  readonly left: Template;
  readonly operator?: string;
  readonly right?: Template;
}

/** An `if`: alternatives, each of tests that must all hold. It is cut up before any value is put in. */
export type Condition = readonly (readonly Test[])[];

const TOKEN =
  /\s*(?:(&&|\|\||[=!<>]=|[<>!])|"([^"]*)"|'([^']*)'|((?:\{\{(?:[^{}]*|(?:[^{}"']|"[^"]*"|'[^']*')*)\}\}|[^\s"'=!<>&|()])+))/gy;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const malformed = (fault: string): TemplateError =>
  new TemplateError(fault, [
    'Write a template, or a comparison such as {{steps.test.exitCode}} != 0, and join them with && or ||.',
  ]);

type Token = string | Template;

function tokensOf(text: string): Token[] {
  const matches = [...text.matchAll(TOKEN)];
  if (matches.map(([token]) => token).join('') !== text.trimEnd())
    throw malformed('is no condition');
  return matches.map(
    ([, operator, double, single, bare]) =>
      operator ?? parseTemplate(double ?? single ?? bare ?? ''),
  );
}

function split(tokens: readonly Token[], separator: string): Token[][] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    if (token === separator) groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups;
}

function testOf(tokens: readonly Token[]): Test {
  const negated = tokens[0] === '!';
  const [left, operator, right, ...rest] = tokens.slice(negated ? 1 : 0);
  if (typeof left !== 'object') throw malformed('is no condition');
  if (operator === undefined) return { negated, left };
  const compares = typeof operator === 'string' && COMPARISONS.includes(operator);
  if (!compares || negated || typeof right !== 'object' || rest.length > 0) {
    throw malformed('is no condition');
  }
  return { negated, left, operator, right };
}

/** Reads an `if`. */
export function parseCondition(text: string): Condition {
  const condition = split(tokensOf(text), '||').map((all) => split(all, '&&').map(testOf));
  const constant = condition.flat().some((test) => referencesOf([[test]]).length === 0);
  if (constant && text !== 'true' && text !== 'false') {
    throw malformed('has a part without a template, which would always come out the same');
  }
  return condition;
}

/** The templates in a condition. */
export function referencesOf(condition: Condition): Reference[] {
  return condition
    .flat()
    .flatMap(({ left, right = [] }) => [...left, ...right])
    .filter((part) => typeof part !== 'string');
}

/** Vars from a command line and the output of programs are texts, so "false" must be false. */
function isTrue(value: unknown): boolean {
  if (typeof value === 'string') return !/^(|false|0|no|off|null)$/i.test(value.trim());
  return Array.isArray(value) || isRecord(value) ? Object.keys(value).length > 0 : Boolean(value);
}

function compare(left: unknown, operator: string, right: unknown): boolean {
  const [a = '', b = ''] = [left, right].map((value) => textOf(value).trim());
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  if (!NUMBER.test(a) || !NUMBER.test(b)) {
    const got = kindOf(NUMBER.test(a) ? right : left);
    throw new TemplateError(`${operator} compares numbers (got ${got})`);
  }
  if (Number(a) === Number(b)) return operator.endsWith('=');
  return Number(a) < Number(b) === operator.startsWith('<');
}

/** Whether a condition holds. What cannot change the answer is not looked up. */
export function holds(condition: Condition, lookup: Lookup): boolean {
  const passes = ({ negated, left, operator, right = [] }: Test): boolean =>
    operator
      ? compare(fill(left, lookup), operator, fill(right, lookup))
      : isTrue(fill(left, lookup)) !== negated;
  return condition.some((tests) => tests.every(passes));
}
