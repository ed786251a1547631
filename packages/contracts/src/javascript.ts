import type { Runtime } from './interfaces/runtime.ts';

/** Whether `await` would wait for a value: a promise, or a thenable such as a query builder. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** Lays options over their defaults. A key that is `undefined` is a key left out. */
export function overlay<T extends object>(defaults: T, ...layers: (Partial<T> | undefined)[]): T {
  const merged = { ...defaults };
  for (const layer of layers) {
    for (const key in layer) {
      if (layer[key] !== undefined) merged[key] = layer[key];
    }
  }
  return merged;
}

/** `overlay` for runtimes. `cwd: undefined` and `stdin: undefined` say that there is none. */
export function overlayRuntime<T extends Partial<Runtime>>(
  defaults: T,
  ...layers: (Partial<Runtime> | undefined)[]
): T {
  const merged = overlay<Partial<Runtime>>(defaults, ...layers);
  for (const layer of layers) {
    if (layer && 'cwd' in layer) Object.assign(merged, { cwd: layer.cwd });
    if (layer && 'stdin' in layer) Object.assign(merged, { stdin: layer.stdin });
  }
  return merged as T;
}
