import type { Rule } from '../spec.ts';

type Limit = number | bigint;

interface Format {
  format?: string;
  pattern?: RegExp | string;
  prefix?: string;
  suffix?: string;
  includes?: string;
}

/** The definition of one of zod 4's checks. */
export interface Check extends Format {
  check?: string;
  value: Limit;
  inclusive?: boolean;
  minimum: Limit;
  maximum: Limit;
  length: number;
  mime?: string[];
}

/** One of zod 4's checks. */
export interface Checker {
  _zod: { def: Check; check(payload: { value: unknown; issues: unknown[] }): unknown };
}

/** One of zod 4's issues. */
export interface Issue extends Format {
  code: string;
  path: PropertyKey[];
  message: string;
  expected: string;
  origin?: string;
  minimum: Limit;
  maximum: Limit;
  inclusive?: boolean;
  exact?: boolean;
  divisor: number;
  values: unknown[];
  keys?: string[];
  issues?: Issue[];
}

const unitOf = (type: string | undefined): 'character' | 'item' | undefined =>
  type === 'string' ? 'character' : type === 'array' || type === 'set' ? 'item' : undefined;

/** The formats that zod checks by other means than their pattern. */
const BEYOND_PATTERN = ['url', 'cidrv6', 'base64', 'base64url', 'jwt'];

function ruleOfFormat({ format = '', pattern = '', prefix, suffix, includes }: Format): Rule {
  if (prefix !== undefined) return { kind: 'start with', text: prefix };
  if (suffix !== undefined) return { kind: 'end with', text: suffix };
  if (includes !== undefined) return { kind: 'contain', text: includes };
  if (format !== 'regex') {
    const decides = typeof pattern !== 'string' && !BEYOND_PATTERN.includes(format);
    return { kind: 'format', name: format, pattern: decides ? pattern : undefined };
  }
  if (typeof pattern !== 'string') return { kind: 'pattern', pattern };
  const end = pattern.lastIndexOf('/');
  return { kind: 'pattern', pattern: new RegExp(pattern.slice(1, end), pattern.slice(end + 1)) };
}

/** What a check on a schema of this type demands, if that can be published. */
export function ruleOfCheck(check: Check, type: string): Rule | undefined {
  const unit = unitOf(type);
  switch (check.check) {
    case 'greater_than':
      return { kind: 'min', limit: check.value, exclusive: !check.inclusive };
    case 'less_than':
      return { kind: 'max', limit: check.value, exclusive: !check.inclusive };
    case 'multiple_of':
      return { kind: 'multiple', of: check.value };
    case 'min_length':
      return { kind: 'min', limit: check.minimum, unit };
    case 'max_length':
      return { kind: 'max', limit: check.maximum, unit };
    case 'length_equals':
      return { kind: 'exact', limit: check.length, unit };
    case 'string_format':
      return ruleOfFormat(check);
    default:
      return undefined;
  }
}

/** Whether a check of a text's length counts an emoji as two, as the early versions of zod 4 do. */
export function countsUnits({ _zod }: Checker, rule: Extract<Rule, { limit: unknown }>): boolean {
  if (rule.unit !== 'character' || rule.kind === 'max' || Number(rule.limit) < 2) return false;
  const payload = { value: '\u{1F600}'.padEnd(Number(rule.limit)), issues: [] };
  _zod.check(payload);
  return payload.issues.length === 0;
}

/** The rule that an issue says was broken. */
export function ruleOfIssue(issue: Issue): Rule {
  const { code, origin } = issue;
  switch (code) {
    case 'invalid_type':
      return { kind: 'type', name: issue.expected };
    case 'too_small':
    case 'too_big': {
      const [kind, limit] =
        code === 'too_small'
          ? (['min', issue.minimum] as const)
          : (['max', issue.maximum] as const);
      return {
        kind: issue.exact ? 'exact' : kind,
        limit: origin === 'date' ? new Date(Number(limit)) : limit,
        exclusive: issue.inclusive === false,
        unit: unitOf(origin),
      };
    }
    case 'not_multiple_of':
      return { kind: 'multiple', of: issue.divisor };
    case 'invalid_format':
      return ruleOfFormat(issue);
    case 'invalid_value':
      return { kind: 'choice', choices: issue.values };
    case 'invalid_union':
      return { kind: 'spec' };
    default:
      return { kind: 'other' };
  }
}
