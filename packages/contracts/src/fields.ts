import type { Shape } from './interfaces/field.ts';

/**
 * A key in kebab-case: `useTLSCert` is `use-tls-cert`, and `s3Bucket` is `s3-bucket`. It finds words
 * among ASCII letters only, and has to stay so: variables and stored secrets are named by it.
 */
export function kebabCase(key: string): string {
  if (key === key.toLowerCase() && !key.includes('_')) return key;
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/([A-Z])([A-Z](?!s(?![a-z]))[a-z])/g, '$1-$2')
    .replace(/(?<=[^_])_(?=[^_])/g, '-')
    .toLowerCase();
}

/** A key as an option's name: as `kebabCase`, in any script. `caféNoir` is `café-noir`. */
export function optionName(key: string): string {
  if (/^[ -~]*$/.test(key)) return kebabCase(key);
  // As a literal, this would load Unicode's tables at every start.
  const boundary = String.raw`(?<=[\p{Ll}\p{Lo}\p{N}]\p{M}*)(?=\p{Lu})|(?<=\p{Lu}\p{M}*)(?=\p{Lu}\p{M}*(?!s(?!\p{Ll}))\p{Ll})`;
  return kebabCase(key.replace(new RegExp(boundary, 'gu'), '-'));
}

/** Metadata that is one name or several, as a list. */
export function listOf(names: string | readonly string[] | false | undefined): readonly string[] {
  return typeof names === 'string' ? [names] : names || [];
}

/** Whether a value can be true or false, and so can be given by an option's name alone. */
export function acceptsBoolean(shape: Shape): boolean {
  if (shape.type === 'enum') return shape.choices?.some((one) => typeof one === 'boolean') ?? false;
  return shape.type === 'boolean' || (shape.members?.some(acceptsBoolean) ?? false);
}

/** What stands in for a secret. */
export const MASK = '••••••';

/** Whether a shape is a secret field, or has one somewhere inside. */
export function holdsSecret(shape: Shape & { secret?: boolean }): boolean {
  if (shape.secret) return true;
  if (shape.item) return holdsSecret(shape.item);
  return (shape.fields ?? shape.members)?.some(holdsSecret) ?? false;
}
