import type { Field, Found } from '@polyverb/contracts';
import type { Scope } from './environment.ts';

/** The variables that may supply a field, the one that wins first. */
export type Naming = (field: Field) => readonly string[];

/** What some variables say of one field. */
interface Setting {
  readonly value: unknown;
  readonly origin: string;
  readonly place: Found['place'];
}

/**
 * A field's value, from the first place that sets it. An object may be set key by key instead, and
 * those keys come from all places before the one that sets it whole.
 */
export function settingOf(
  field: Field,
  namesOf: Naming,
  scopes: readonly Scope[],
): Setting | undefined {
  const names = namesOf(field);
  const wholes = scopes.map((scope) => names.flatMap((name) => scope(name) ?? [])[0]);
  const first = wholes.findIndex(Boolean);
  const earlier = first < 0 ? scopes : scopes.slice(0, first);
  const keys = (field.fields ?? []).flatMap((inner) => {
    const key = { ...inner, name: `${field.name}.${inner.name}`, env: undefined };
    const setting = settingOf(key, namesOf, earlier);
    return setting ? [{ name: inner.name, ...setting }] : [];
  });
  if (keys.length === 0) return wholes[first];
  return {
    value: Object.fromEntries(keys.map(({ name, value }) => [name, value])),
    origin: keys.map(({ origin }) => origin).join(' and '),
    place: keys.length === 1 ? keys[0]?.place : undefined,
  };
}
