import type { Rule } from '../spec.ts';
import { patternOf } from './patterns.ts';

/** A `format` of JSON Schema, and when it is true of what a library accepts under these names. */
interface TextFormat {
  readonly names: string;
  /** Absent where every library accepts texts that validators of the format refuse. */
  readonly keyword?: string;
  /** Texts that validators refuse. A library's pattern has to refuse them all too. */
  readonly refused?: readonly string[];
  /** What holds for every library. */
  readonly outline: RegExp;
}

const FORMATS: readonly TextFormat[] = [
  { names: 'email rfc_email', outline: /^.+@.+$/ },
  { names: 'url uri', outline: /:/ },
  { names: 'ipv6', outline: /:/ },
  { names: 'duration', outline: /P/ },
  { names: 'uuid guid', keyword: 'uuid', outline: /^[\dA-Fa-f-]{36}$/ },
  { names: 'ipv4', keyword: 'ipv4', outline: /^\d+\.\d+\.\d+\.\d+$/ },
  {
    names: 'hostname domain',
    keyword: 'hostname',
    refused: ['a_b.io', 'a-.io', 'ü.io'],
    outline: /./,
  },
  {
    names: 'date iso_date',
    keyword: 'date',
    refused: ['2026-02-30', '2026-04-31', '2026'],
    outline: /^[+-]?\d{4}/,
  },
  {
    names: 'datetime date-time iso_timestamp',
    keyword: 'date-time',
    refused: ['2026', '2026-01-01T10:00Z', '2026-01-01T10:00'].concat(
      // A pattern may demand any number of decimals.
      ['', ...Array.from({ length: 9 }, (_, more) => `.${'0'.repeat(more + 1)}`)].flatMap(
        (part) => [`2026-01-01T10:00:00${part}`, `2026-02-30T10:00:00${part}Z`],
      ),
    ),
    outline: /^[+-]?\d{4}/,
  },
];

/** A longer pattern costs a model more than it tells. */
const LONGEST_PATTERN = 160;

/** The `format` that is true of a rule, or else the closest pattern that is. */
export function textFormat({ name, pattern }: Extract<Rule, { kind: 'format' }>): {
  format?: string;
  pattern?: string;
} {
  const { keyword, refused, outline } =
    FORMATS.find(({ names }) => names.split(' ').includes(name)) ?? {};
  const holds = refused?.every((text) => pattern && text.search(pattern) < 0) ?? true;
  if (keyword && holds) return { format: keyword };
  const own = pattern && !['email', 'ipv6'].includes(name) && patternOf(pattern);
  // Some model APIs refuse a pattern that looks around.
  const usable = own && own.length <= LONGEST_PATTERN && !/\(\?<?[=!]/.test(own);
  return { pattern: usable ? own : outline?.source };
}

/** Whether a text is roughly of a `format`: enough to tell a real value from a placeholder. */
export function resembles(format: unknown, text: string): boolean {
  const known = FORMATS.find(({ names }) => names.split(' ').includes(String(format)));
  return known?.outline.test(text) ?? true;
}
