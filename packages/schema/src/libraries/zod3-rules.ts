import type { Rule } from '../spec.ts';
import type { Finding } from './library.ts';

/** One of zod 3's checks. */
export interface Check {
  kind: string;
  value: number;
  inclusive?: boolean;
  regex: RegExp;
}

/** One of zod 3's issues. */
export interface Issue {
  code: string;
  path: (string | number)[];
  message: string;
  expected: unknown;
  received?: unknown;
  type?: string;
  minimum: number | bigint;
  maximum: number | bigint;
  inclusive?: boolean;
  exact?: boolean;
  multipleOf: number;
  options: unknown[];
  keys?: string[];
  validation: string | { startsWith?: string; endsWith?: string; includes?: string };
}

/** zod 3 does not tell who wrote a message, so its own are known by their wording. */
const OWN_MESSAGE =
  /^(Required$|Expected .+, received |Unrecognized key\(s\)|(String|Number|BigInt|Array|Set|Date) must (contain|be) (at |exactly|over|under|more|less|greater|smaller|a multiple|finite)|Invalid$|Invalid (input(: must .*)?$|(enum|literal|discriminator) value[.,]|(date|time|datetime|duration|email|url|emoji|uuid|nanoid|cuid2?|ulid|ip|cidr|jwt|base64(url)?)$))/s;

/** What a check demands, if that can be published. */
export function ruleOfCheck(
  { kind, value, inclusive, regex }: Check,
  onText: boolean,
): Rule | undefined {
  const unit = onText ? 'character' : undefined;
  if (kind === 'min' || kind === 'max')
    return { kind, limit: value, exclusive: inclusive === false, unit, utf16: onText };
  if (kind === 'length') return { kind: 'exact', limit: value, unit, utf16: onText };
  if (kind === 'multipleOf') return { kind: 'multiple', of: value };
  if (kind === 'regex') return { kind: 'pattern', pattern: regex };
  if (kind === 'startsWith') return { kind: 'start with', text: String(value) };
  if (kind === 'endsWith') return { kind: 'end with', text: String(value) };
  return onText ? { kind: 'format', name: kind } : undefined;
}

function ruleOfIssue(issue: Issue): Rule {
  const { code, type, validation } = issue;
  switch (code) {
    case 'invalid_type':
      // For an enum, `expected` lists the choices.
      return /^\w+$/.test(String(issue.expected))
        ? { kind: 'type', name: String(issue.expected) }
        : { kind: 'spec' };
    case 'invalid_date':
      return { kind: 'type', name: 'date' };
    case 'not_finite':
      return { kind: 'type', name: 'number' };
    case 'too_small':
    case 'too_big': {
      const [kind, limit] =
        code === 'too_small'
          ? (['min', issue.minimum] as const)
          : (['max', issue.maximum] as const);
      return {
        kind: issue.exact ? 'exact' : kind,
        limit: type === 'date' ? new Date(Number(limit)) : limit,
        exclusive: issue.inclusive === false,
        unit:
          type === 'string' ? 'character' : type === 'array' || type === 'set' ? 'item' : undefined,
      };
    }
    case 'not_multiple_of':
      return { kind: 'multiple', of: issue.multipleOf };
    case 'invalid_string':
      if (validation === 'regex') return { kind: 'other' };
      if (typeof validation === 'string') return { kind: 'format', name: validation };
      if (validation.startsWith) return { kind: 'start with', text: validation.startsWith };
      if (validation.endsWith) return { kind: 'end with', text: validation.endsWith };
      return { kind: 'contain', text: validation.includes ?? '' };
    case 'invalid_literal':
      return { kind: 'choice', choices: [issue.expected] };
    case 'invalid_enum_value':
    case 'invalid_union_discriminator':
      return { kind: 'choice', choices: issue.options };
    case 'invalid_union':
      return { kind: 'spec' };
    default:
      return { kind: 'other' };
  }
}

/** An issue as findings: one, or one for each unknown key. */
export function findingsOf(issue: Issue): Finding[] {
  const { path, message, keys } = issue;
  if (!OWN_MESSAGE.test(message)) return [{ path, reason: message }];
  if (keys) return keys.map((key) => ({ path: [...path, key], reason: { kind: 'unknown key' } }));
  return [{ path, reason: ruleOfIssue(issue) }];
}
