import type { StandardSchemaV1 } from '@polyverb/contracts';
import type { Rule } from '../spec.ts';
import type { Finding } from './library.ts';

/** What an action and the issue that it raises have in common. */
interface Demand {
  readonly type: string;
  readonly requirement?: unknown;
}

/** One of valibot's issues. */
export interface Issue extends Demand, StandardSchemaV1.Issue {
  readonly kind: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
}

/** What a validation demands. */
export function ruleOf({ type, requirement }: Demand, onText: boolean): Rule {
  const limit = requirement as number;
  const unit = onText ? 'character' : 'item';
  switch (type) {
    case 'min_length':
    case 'min_size':
      return { kind: 'min', limit, unit, utf16: onText };
    case 'max_length':
    case 'max_size':
      return { kind: 'max', limit, unit };
    case 'length':
    case 'size':
      return { kind: 'exact', limit, unit, utf16: onText };
    case 'non_empty':
      return { kind: 'min', limit: 1, unit };
    case 'min_value':
    case 'gt_value':
      return { kind: 'min', limit, exclusive: type === 'gt_value' };
    case 'max_value':
    case 'lt_value':
      return { kind: 'max', limit, exclusive: type === 'lt_value' };
    case 'value':
    case 'values':
      return { kind: 'choice', choices: [requirement].flat() };
    case 'multiple_of':
      return { kind: 'multiple', of: limit };
    case 'integer':
    case 'safe_integer':
      return { kind: 'type', name: 'integer' };
    case 'finite':
      return { kind: 'type', name: 'number' };
    case 'regex':
      return { kind: 'pattern', pattern: requirement as RegExp };
    case 'starts_with':
      return { kind: 'start with', text: String(requirement) };
    case 'ends_with':
      return { kind: 'end with', text: String(requirement) };
    case 'includes':
      return { kind: 'contain', text: String(requirement) };
    default:
      return {
        kind: 'format',
        name: type,
        pattern: requirement instanceof RegExp ? requirement : undefined,
      };
  }
}

/** valibot's own messages all end with the value that was received. */
export const isOwn = ({ message, received }: Issue): boolean =>
  message.startsWith('Invalid ') && message.endsWith(`eceived ${received}`);

/** An issue as a finding. */
export function findingOf(issue: Issue): Finding {
  const { path, kind, type, expected, input, message } = issue;
  if (!isOwn(issue)) return { path, reason: message };
  if (kind !== 'schema') return { path, reason: ruleOf(issue, typeof input === 'string') };
  if (type === 'strict_object' && expected === 'never')
    return { path, reason: { kind: 'unknown key' } };
  if (type === 'custom') return { path, reason: { kind: 'other' } };
  // Otherwise `expected` lists choices or members, or names a key that is missing.
  const named =
    expected !== null && /^[a-z]+$/i.test(expected) && type !== 'literal' && type !== 'union';
  return {
    path,
    reason: named ? { kind: 'type', name: expected.toLowerCase() } : { kind: 'spec' },
  };
}
