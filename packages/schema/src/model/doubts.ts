import { nearest } from '@polyverb/contracts';
import type { Spec } from '../spec.ts';
import { META_KEYS } from './meta-keys.ts';
import { MAX_NESTING } from './shape.ts';

/** Keys of JSON Schema, OpenAPI and the libraries that only happen to look like ours. */
const FOREIGN = new Set(['const', 'default', 'enum', 'example', 'id', 'in', 'not', 'optional']);

/** What is likely a mistake in the fields of an object, or of a union of objects. */
export function doubtsAbout(root: Spec): string[] {
  return [...new Set(inside(root, '', []))];
}

function* inside(spec: Spec, name: string, around: readonly unknown[]): Iterable<string> {
  const { source, properties = [], members = [], prefix = [], item } = spec;
  if ((source && around.includes(source)) || around.length >= MAX_NESTING) return;
  const trail = [...around, source];
  for (const [key, child] of properties)
    yield* about(child(), name ? `${name}.${key}` : key, trail);
  for (const child of item ? [...prefix, item] : prefix) yield* about(child(), name, trail);
  // A union can be filled as long as one of its members can.
  const fillable = members.some((member) => !member.instance);
  for (const member of members.filter(({ instance }) => !(fillable && instance))) {
    yield* name ? about(member, name, trail) : inside(member, name, trail);
  }
}

function* about(spec: Spec, name: string, around: readonly unknown[]): Iterable<string> {
  for (const key of Object.keys(spec.meta ?? {})) {
    const near = !FOREIGN.has(key) && nearest(key, Object.keys(META_KEYS));
    if (near && near !== key) {
      yield `"${name}" has the metadata "${key}", which does nothing: did you mean "${near}"?`;
    }
  }
  // A function can make anything of its text, and a hidden field may be meant for code.
  if (spec.probe) return;
  if (spec.instance && !spec.meta?.hidden) {
    yield `no input can fill "${name}", which takes a ${spec.instance}: take text or JSON and transform it, or mark it hidden if only code gives it`;
  }
  yield* inside(spec, name, around);
}
