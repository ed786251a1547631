import type { Choice, Shape } from '@polyverb/contracts';
import { type Complaint, noneOf } from '../problems/wording.ts';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DIGITS = /^[+-]?\d+$/;
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?)(?:(Z)|([+-](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)?)?$/i;

function toNumber(text: string): number | undefined {
  const number = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

function toBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  return /^(false|0|no|off)$/i.test(text) ? false : undefined;
}

function toBigint(value: unknown): bigint | undefined {
  const exact = typeof value === 'string' ? DIGITS.test(value) : Number.isSafeInteger(value);
  return exact ? BigInt(value as string | number) : undefined;
}

function toDate(text: string): Date | undefined {
  const [, year, month, day, time, utc, hours, minutes = '00'] = ISO_DATE.exec(text) ?? [];
  const midnight = new Date(`${year}-${month}-${day}T00:00Z`);
  // `Date` rolls February 30 over into March.
  if (midnight.getUTCDate() !== Number(day)) return undefined;
  if (!time) return midnight;
  const zone = utc ? 'Z' : hours ? `${hours}:${minutes}` : '';
  const date = new Date(`${year}-${month}-${day}T${time.replace(',', '.')}${zone}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function toChoice(choices: readonly Choice[], text: string): Choice | undefined {
  if (choices.includes(text)) return text;
  const typed = [toNumber(text), toBigint(text), toBoolean(text)];
  const other = typed.find((value) => value !== undefined && choices.includes(value));
  if (other !== undefined) return other;
  const lower = text.toLowerCase();
  const alike = choices.filter((choice) => String(choice).toLowerCase() === lower);
  return alike.length === 1 ? alike[0] : undefined;
}

/** The value of a scalar shape that a text stands for, if any. */
export function fromText({ type, choices = [] }: Shape, text: string): unknown {
  switch (type) {
    case 'number':
      return toNumber(text);
    case 'integer': {
      const number = toNumber(text);
      return Number.isSafeInteger(number) ? number : undefined;
    }
    case 'bigint':
      return toBigint(text);
    case 'boolean':
      return toBoolean(text);
    case 'date':
      return toDate(text);
    case 'enum':
      return toChoice(choices, text);
    default:
      return text;
  }
}

/** The value of a scalar shape that a JSON value stands for, if any. JSON's own types are left to the schema. */
export function fromJson({ type, choices = [] }: Shape, value: unknown): unknown {
  if (type === 'date' && typeof value === 'string') return toDate(value);
  if (type === 'bigint' && typeof value !== 'bigint') return toBigint(value);
  if (type !== 'enum' || choices.includes(value as Choice)) return value;
  const big = toBigint(value);
  return big !== undefined && choices.includes(big) ? big : undefined;
}

/** Says why a value is not of a scalar shape. */
export function refusal(shape: Shape, value: unknown): Complaint {
  const whole = Number.isInteger(typeof value === 'string' ? toNumber(value) : value);
  if (whole && shape.type === 'integer') {
    return {
      message: `must be an integer from ${Number.MIN_SAFE_INTEGER} to ${Number.MAX_SAFE_INTEGER}`,
    };
  }
  if (whole && shape.type === 'bigint') {
    const message =
      typeof value === 'string'
        ? 'must be an integer, in digits only'
        : 'must be given as text, since a number this large is not exact';
    return { message };
  }
  if (shape.type === 'boolean') {
    return {
      message: 'must be true or false',
      suggestions: ['Use true, false, 1, 0, yes, no, on or off.'],
    };
  }
  return noneOf([shape], value);
}
