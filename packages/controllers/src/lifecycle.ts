import { type ActionContext, definitionError } from '@polyverb/contracts';
import type { HookKind } from './marks.ts';
import type { Outline } from './outline.ts';
import type { ControllersOptions } from './types.ts';

type Key = string | symbol;
type Instance = Record<Key, (first: unknown, ctx: ActionContext) => unknown>;
type Action = (args: unknown, ctx: ActionContext) => unknown;
type Resolve = ControllersOptions['resolve'];

const isStream = (result: unknown): result is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(result);

async function instanceOf(
  { Class }: Outline,
  key: Key,
  resolve: Resolve,
  ctx: ActionContext,
): Promise<Instance> {
  if (!resolve && Class.length > 0) {
    throw definitionError(
      `the constructor of ${Class.name} takes arguments, so withControllers needs { resolve }`,
    );
  }
  const instance = Object(resolve ? await resolve(Class, ctx) : new Class());
  if (typeof instance[key] === 'function') return instance;
  throw definitionError(`resolve gave no ${Class.name}: the method ${String(key)} is missing`);
}

/** A method as a command's action: a fresh instance, `onBefore`, the method, then `onAfter`. */
export function actionOf(outline: Outline, key: Key, resolve: Resolve): Action {
  const perform: Action = async (args, ctx) => {
    const instance = await instanceOf(outline, key, resolve, ctx);
    const notify = async (kind: HookKind, value: unknown): Promise<void> => {
      for (const hook of outline.hooks(kind)) await instance[hook]?.(value, ctx);
    };
    const fail = async (error: unknown): Promise<never> => {
      await notify('onError', error);
      throw error;
    };
    // The work of a stream is over only after its last item.
    async function* follow(items: AsyncIterable<unknown>): AsyncGenerator<unknown, void> {
      try {
        yield* items;
        await notify('onAfter', undefined);
      } catch (error) {
        await fail(error);
      }
    }
    try {
      await notify('onBefore', args);
      const result = await instance[key]?.(args, ctx);
      if (isStream(result)) return follow(result);
      await notify('onAfter', result);
      return result;
    } catch (error) {
      return fail(error);
    }
  };
  if (outline.Class.prototype[key]?.[Symbol.toStringTag] !== 'AsyncGeneratorFunction') {
    return perform;
  }
  // Surfaces tell a command that streams by the kind of its function.
  return async function* (args, ctx) {
    yield* (await perform(args, ctx)) as AsyncIterable<unknown>;
  };
}
