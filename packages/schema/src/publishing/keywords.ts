import type { JsonSchema } from '@polyverb/contracts';
import { demandOf } from '../problems/explain.ts';
import { formatOf } from '../problems/formats.ts';
import type { Rule, Side, Spec } from '../spec.ts';
import { HAS_PAIR, patternOf } from './patterns.ts';
import { textFormat } from './text-formats.ts';

/** One rule in JSON Schema's terms. */
interface Translation {
  readonly keywords?: JsonSchema;
  readonly pattern?: string | undefined;
  /** The keywords say less than the rule, so the description says the rest. */
  readonly partial?: boolean;
}

/** The keywords for a spec's rules. None refuses a value that the library accepts. */
export function keywordsOf(spec: Spec, side: Side): JsonSchema {
  const { multipleOf, ...schema } = spec.keywords ?? {};
  const given: Rule[] =
    typeof multipleOf === 'number' ? [{ kind: 'multiple', of: multipleOf }] : [];
  const patterns = new Set<string>();
  const untold: string[] = [];
  for (const rule of [...given, ...(spec.rules?.() ?? [])]) {
    const { keywords, pattern, partial } = translated(rule, spec, side);
    if (partial || (rule.late && (keywords || pattern))) untold.push(demandOf(rule));
    if (rule.late) continue;
    Object.assign(schema, keywords);
    if (pattern) patterns.add(pattern);
  }
  const [pattern, ...more] = patterns;
  return {
    ...schema,
    ...(pattern && { pattern }),
    ...(more.length > 0 && { allOf: more.map((one) => ({ pattern: one })) }),
    ...(untold.length > 0 && { description: `must ${untold.join(', and ')}` }),
  };
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** To a validator, half of an emoji is no part of the whole one. */
const HALF_A_PAIR = /\p{Surrogate}/u;

function translated(rule: Rule, { type }: Spec, side: Side): Translation {
  if ('text' in rule && HALF_A_PAIR.test(rule.text)) return { partial: true };
  const numeric = type === 'number' || type === 'integer';
  switch (rule.kind) {
    case 'multiple':
      if (!numeric) return {};
      // Validators divide, and 19.99 / 0.01 is no whole number. Halves and quarters divide exactly.
      // Even so they misjudge numbers from 1e21 on, and a client must not throw a result away.
      return side === 'input' && Number.isInteger(Number(rule.of) * 1024)
        ? { keywords: { multipleOf: rule.of } }
        : { partial: true };
    case 'pattern': {
      const pattern = patternOf(rule.pattern);
      return { pattern, partial: pattern !== rule.pattern.source };
    }
    case 'start with':
      return { pattern: `^${escaped(rule.text)}` };
    case 'end with':
      return { pattern: `${escaped(rule.text)}$` };
    case 'contain':
      return { pattern: escaped(rule.text) };
    case 'format': {
      if (type !== 'string') return {};
      const { format, pattern } = textFormat(rule);
      if (format) return { keywords: { format } };
      return { pattern, partial: formatOf(rule.name) !== undefined };
    }
    case 'min':
    case 'max':
    case 'exact':
      if (!Number.isFinite(rule.limit)) return {};
      return rule.unit ? sized(rule) : numeric ? bounded(rule) : {};
    default:
      return {};
  }
}

type Bound = Extract<Rule, { limit: unknown }>;

function sized({ kind, limit, unit, utf16 }: Bound): Translation {
  const noun = unit === 'item' ? 'Items' : 'Length';
  const most = kind !== 'min' && { [`max${noun}`]: limit };
  if (kind === 'max') return { keywords: { ...most } };
  if (!utf16 || Number(limit) < 2) return { keywords: { [`min${noun}`]: limit, ...most } };
  return {
    keywords: { minLength: Math.ceil(Number(limit) / 2), ...most },
    // It is that long, or it has a character that the library counts twice.
    pattern: `^[\\s\\S]{${limit}}|${HAS_PAIR}`,
    partial: true,
  };
}

function bounded({ kind, limit, exclusive }: Bound): Translation {
  if (kind === 'min') return { keywords: { [exclusive ? 'exclusiveMinimum' : 'minimum']: limit } };
  return { keywords: { [exclusive ? 'exclusiveMaximum' : 'maximum']: limit } };
}
