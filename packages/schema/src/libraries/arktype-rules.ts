import type { Rule } from '../spec.ts';
import type { Finding } from './library.ts';

/** What a constraint and the issue that it raises have in common. */
export interface Constraint {
  readonly rule?: unknown;
  readonly flags?: string;
  readonly exclusive?: boolean;
  readonly meta?: {
    format?: string;
    jsonSchema?: { format?: string };
    keyword?: string;
    description?: string;
    message?: unknown;
  };
}

/** One of arktype's issues. */
export interface Issue extends Constraint {
  readonly code: string;
  readonly path: readonly PropertyKey[];
  readonly message: string;
  readonly expected: string;
  readonly data: unknown;
  readonly domain?: string;
}

/** What a constraint of this kind demands, if it is one that has a rule. */
export function ruleOf(kind: string, constraint: Constraint, onText: boolean): Rule | undefined {
  const { rule, exclusive, flags, meta } = constraint;
  const limit = rule as number;
  const unit = onText ? 'character' : 'item';
  const name = meta?.format ?? meta?.jsonSchema?.format;
  // It calls itself a `date-time`, but takes whatever `Date` can read.
  if (/^string\.date(\.parse)?$/.test(meta?.keyword ?? '')) return undefined;
  if (name && kind === 'predicate') return { kind: 'format', name };
  if (name && kind === 'pattern')
    return { kind: 'format', name, pattern: new RegExp(String(rule), flags) };
  switch (kind) {
    case 'min':
    case 'after':
      return { kind: 'min', limit, exclusive };
    case 'max':
    case 'before':
      return { kind: 'max', limit, exclusive };
    case 'minLength':
      return { kind: 'min', limit, unit, utf16: onText };
    case 'maxLength':
      return { kind: 'max', limit, unit };
    case 'exactLength':
      return { kind: 'exact', limit, unit, utf16: onText };
    case 'divisor':
      return limit === 1 ? { kind: 'type', name: 'integer' } : { kind: 'multiple', of: limit };
    case 'pattern':
      return { kind: 'pattern', pattern: new RegExp(String(rule), flags) };
    default:
      return undefined;
  }
}

function reasonOf(issue: Issue): Finding['reason'] {
  const { code, meta, message, expected, data, domain } = issue;
  if (meta?.message !== undefined || !message.includes(`must be ${expected}`)) return message;
  if (code === 'undeclared') return { kind: 'unknown key' };
  if (code === 'domain' && domain) return { kind: 'type', name: domain };
  const worded = `must be ${expected}`;
  if (code === 'pattern' && meta?.keyword && !meta.format) return worded;
  const rule = ruleOf(code, issue, typeof data === 'string');
  if (rule) return rule;
  if (code !== 'predicate') return { kind: 'spec' };
  // arktype puts a field's description where the demand should be: "must be What to do".
  const unnamed =
    expected.startsWith('valid according to') || (!meta?.keyword && expected === meta?.description);
  return unnamed ? { kind: 'other' } : worded;
}

/** An issue as a finding. */
export function findingOf(issue: Issue): Finding {
  return { path: [...issue.path], reason: reasonOf(issue) };
}
