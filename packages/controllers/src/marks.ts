import { type ArgumentsSchema, definitionError, type Names } from '@polyverb/contracts';
import type { ActionMeta } from './types.ts';

/** The decorators that put a method around the actions. */
export type HookKind = 'onBefore' | 'onAfter' | 'onError';

/** What a decorator says of a method. */
export interface MethodMark {
  readonly kind: 'action' | 'onDefault' | HookKind;
  readonly key: string | symbol;
  readonly names?: Names | undefined;
  readonly schema?: ArgumentsSchema | undefined;
  readonly meta?: ActionMeta | undefined;
}

/** What the decorators say of one class, its ancestors aside. */
export interface Marks {
  controller?: { readonly names: Names; readonly meta: ActionMeta };
  readonly methods: MethodMark[];
}

const MARKS = Symbol.for('polyverb.controller');

// A standard decorator reaches its class only through `context.metadata`, which TypeScript leaves
// out unless this symbol exists. It is the stand-in that Babel, SWC and esbuild use too.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for('Symbol.metadata');
const METADATA = symbols.metadata;

function own<Value>(holder: unknown, key: symbol): Value | undefined {
  return Object.getOwnPropertyDescriptor(Object(holder), key)?.value;
}

function marksOn(holder: unknown): Marks {
  if (!holder) {
    throw definitionError('controllers need decorator metadata, as TypeScript 5.2 and later give');
  }
  const marks = own<Marks>(holder, MARKS) ?? { methods: [] };
  Object.defineProperty(holder, MARKS, { value: marks });
  return marks;
}

/** Whether a function was called as a decorator, of either kind, and not to make one. */
export function isDecorating([, context]: readonly unknown[]): boolean {
  return ['string', 'symbol'].includes(typeof context) || 'addInitializer' in Object(context);
}

/** A decorator of either kind that records something about a class. */
export function markingClass(
  controller: Marks['controller'],
): (Class: { prototype: object }, context?: ClassDecoratorContext) => void {
  return (Class, context) => {
    marksOn(context ? context.metadata : Class.prototype).controller = controller;
  };
}

/** A decorator of either kind that records something about a method. */
export function markingMethod(mark: Omit<MethodMark, 'key'>): (...call: unknown[]) => void {
  return (target, place, descriptor) => {
    const context = typeof place === 'object' ? (place as ClassMemberDecoratorContext) : undefined;
    const key = context?.name ?? (place as string | symbol);
    const fits = context
      ? context.kind === 'method' && !context.static && !context.private
      : typeof target === 'object' && typeof Object(descriptor).value === 'function';
    if (!fits) {
      throw definitionError(
        `@${mark.kind} belongs on a method that is neither static nor #private (got ${String(key)})`,
      );
    }
    marksOn(context ? context.metadata : target).methods.push({ ...mark, key });
  };
}

/** The marks of a class and of its ancestors, the furthest first. */
export function lineageOf(Class: unknown): Marks[] {
  if (typeof Class !== 'function') return [];
  const marks = own<Marks>(own(Class, METADATA), MARKS) ?? own<Marks>(Class.prototype, MARKS);
  return [...lineageOf(Object.getPrototypeOf(Class)), ...(marks ? [marks] : [])];
}
