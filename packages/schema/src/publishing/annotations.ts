import { holdsSecret, type JsonSchema } from '@polyverb/contracts';
import { toJson } from '@polyverb/lib-text';
import { constantOf } from '../model/defaults.ts';
import { isSecret, shapeOf } from '../model/shape.ts';
import type { Side, Spec } from '../spec.ts';
import { fits } from './fits.ts';

/** A schema with what is said about its spec. It shows no value that it would itself refuse. */
export function annotate(schema: JsonSchema, spec: Spec, side: Side): JsonSchema {
  const { title, description, deprecated, examples, hidden, defaultText } = spec.meta ?? {};
  const secret = isSecret(spec);
  const showsValues = (spec.default || examples) && !secret && !holdsSecret(shapeOf(spec));
  const fitting = (values: readonly unknown[]): unknown[] =>
    values.map(asJson).filter((value) => value !== undefined && fits(value, schema));
  const shown = showsValues && Array.isArray(examples) ? fitting(examples) : [];
  const notes = [schema.description, side === 'input' && defaultText && `default: ${defaultText}`];
  const entries = Object.entries({
    title,
    description: withNotes(description, notes.filter(Boolean).join('; ')),
    deprecated: deprecated ? true : undefined,
    default: showsValues ? fitting([finite(constantOf(spec, spec.default))])[0] : undefined,
    examples: shown.length > 0 ? shown : undefined,
    writeOnly: (secret && side === 'input') || undefined,
    'x-hidden': (hidden && side === 'input') || undefined,
  });
  return { ...schema, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}

function withNotes(description: string | undefined, notes: string): string | undefined {
  if (notes === '') return description;
  return description ? `${description} (${notes})` : notes.charAt(0).toUpperCase() + notes.slice(1);
}

/** JSON would write `Infinity` as `null`, which means something else. */
function finite(value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? undefined : value;
}

/** A value as JSON holds it, or nothing when it cannot. */
export function asJson(value: unknown): unknown {
  try {
    return value === undefined ? undefined : toJson(value);
  } catch {
    return undefined;
  }
}
