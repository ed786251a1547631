import type { ArgumentsMeta, FieldOverride, GlobalsMeta, ValueType } from '@polyverb/contracts';
import { annotated, type Spec, UNKNOWN } from '../spec.ts';

/** The entry of `fields` for a name. */
export function overrideOf({ fields }: GlobalsMeta, name: string): FieldOverride | undefined {
  return fields && Object.hasOwn(fields, name) ? fields[name] : undefined;
}

function declared(
  type: NonNullable<FieldOverride['type']>,
  choices: FieldOverride['choices'],
): Spec {
  if (type.endsWith('[]')) {
    return { type: 'array', item: () => declared(type.slice(0, -2) as ValueType, choices) };
  }
  if (type === 'stream') return { type, item: () => declared('string', choices) };
  if (type === 'array' || type === 'record')
    return { type, item: () => declared('unknown', choices) };
  if (choices) return { type: 'enum', choices };
  return type === 'enum' || type === 'union' ? UNKNOWN : { type: type as ValueType };
}

/** A spec with an entry of `fields` applied. */
function overridden(spec: Spec, override: FieldOverride | undefined): Spec {
  if (!override) return spec;
  const { type, choices, required, ...meta } = override;
  const optional = required === undefined ? spec.optional : !required;
  const retyped = choices !== undefined || (type !== undefined && type !== spec.type);
  // A type that is given says what a function of the author's wants to be handed.
  const probe = type === undefined ? spec.probe : undefined;
  if (!retyped) return annotated({ ...spec, optional, probe }, meta);
  const kept = { nullable: spec.nullable, default: spec.default, meta: spec.meta };
  return annotated(
    { ...declared(type ?? (spec.probe ? 'unknown' : spec.type), choices), ...kept, optional },
    meta,
  );
}

/** An object's spec with all of `fields` applied, and its properties read. */
export function withOverrides(object: Spec, meta: ArgumentsMeta): Spec {
  const properties = (object.properties ?? []).map(([name, child]) => {
    const own = overridden(child(), overrideOf(meta, name));
    // Piped input is cut into lines for a list, but a function is written for the whole text.
    const spec = own.probe && meta.stdin === name ? { ...own, whole: true } : own;
    return [name, () => spec] as const;
  });
  return { type: 'object', meta: object.meta, properties };
}
