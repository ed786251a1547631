import type { Interceptor } from '@polyverb/contracts';
import type { Layer } from './definition.ts';

/** What wraps the invocations of one command. */
export interface Plan {
  /** The context transforms that need nothing but the caller's context. They run after routing. */
  readonly transforms: readonly ((context: unknown) => unknown)[];
  /** The interceptors, and the other context steps in their places among them, outermost first. */
  readonly onion: readonly Layer[];
}

/**
 * Orders the layers of a command and its ancestors. The types let a context step read whatever was
 * declared before it, so a step that follows a `derive` or a providing interceptor runs inside it.
 */
export function planOf(layers: readonly Layer[]): Plan {
  const winners = new Map<string, Interceptor>();
  for (const layer of layers) {
    if ('interceptor' in layer && layer.interceptor.id) {
      winners.set(layer.interceptor.id, layer.interceptor);
    }
  }

  const transforms: ((context: unknown) => unknown)[] = [];
  const placed = new Map<unknown, { layer: Layer; order: number }>();
  let innermostProvider: number | undefined;
  for (const layer of layers) {
    if ('interceptor' in layer) {
      const { interceptor } = layer;
      const { id, order = 0, disabled, providing } = interceptor;
      if (disabled || (id && winners.get(id) !== interceptor)) continue;
      if (!placed.has(interceptor)) placed.set(interceptor, { layer, order });
      if (providing) innermostProvider = Math.max(innermostProvider ?? 0, order);
    } else if ('transform' in layer && innermostProvider === undefined) {
      transforms.push(layer.transform);
    } else {
      innermostProvider ??= 0;
      placed.set(layer, { layer, order: innermostProvider });
    }
  }
  const onion = [...placed.values()].sort((a, b) => a.order - b.order).map(({ layer }) => layer);
  return { transforms, onion };
}
