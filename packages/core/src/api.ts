import type { RunOptions } from '@polyverb/contracts';

/** What `api()` needs of its program. */
export interface Callee {
  readonly name: string;
  run(path: string, args: unknown, options?: RunOptions): Promise<unknown>;
  has(path: string): Promise<boolean>;
  /** The names below a path, aliases apart. It gives nothing where a module has yet to be loaded. */
  below(path: readonly string[]): { names: string[]; has(name: string): boolean } | undefined;
}

/** What serializers, test runners and module loaders look for on any value that they are given. */
const PROBES = ['toJSON', 'prototype', '__esModule', '$$typeof', 'asymmetricMatch', 'nodeType'];

/**
 * A command as a function, with its subcommands as properties. It is a proxy, so that no command is
 * built before it is called, and a mistyped name gets the error that suggests the right one.
 */
export function apiOf(callee: Callee, path: readonly string[] = []): unknown {
  const run = (args: unknown, options?: RunOptions): unknown =>
    callee.run(path.join(' '), args, options);
  Object.defineProperty(run, 'name', { value: path.at(-1) ?? callee.name });

  const children = new Map<string, unknown>();
  const child = (name: string): unknown => {
    if (!children.has(name)) children.set(name, apiOf(callee, [...path, name]));
    return children.get(name);
  };
  const isCommand = (name: string | symbol): name is string =>
    typeof name === 'string' && !wasAssigned(name) && unlisted()?.has(name) === true;
  /** A frozen function has its commands as its own, and a proxy may claim no others for it. */
  const unlisted = (): ReturnType<Callee['below']> =>
    Object.isExtensible(run) ? callee.below(path) : undefined;
  const memberOf = (name: string): PropertyDescriptor => ({
    value: child(name),
    enumerable: true,
    writable: true,
    configurable: true,
  });
  const wasAssigned = (name: string): boolean =>
    Object.hasOwn(run, name) && name !== 'name' && name !== 'length';

  /** Only the module can tell whether `call` is a command or the function's method. */
  const onceLoaded = (name: string): unknown =>
    new Proxy(child(name) as () => unknown, {
      async apply(command, self, args) {
        const isThere = await callee.has([...path, name].join(' '));
        const method: unknown = isThere ? command : Reflect.get(run, name);
        return typeof method === 'function' ? Reflect.apply(method, self, args) : undefined;
      },
    });

  return new Proxy(run, {
    get(_, name) {
      // `toString` may be a command, or wait for a module.
      if (name === Symbol.toPrimitive) return () => `function ${path.at(-1) ?? callee.name}() {}`;
      // With a `then`, returning the API from an async function would call it.
      if (typeof name === 'symbol' || name === 'then' || wasAssigned(name)) {
        return Reflect.get(run, name);
      }
      if (!(name in run) && !PROBES.includes(name)) return child(name);
      const below = callee.below(path);
      if (!below) return onceLoaded(name);
      return below.has(name) ? child(name) : Reflect.get(run, name);
    },
    has: (_, name) => name in run || isCommand(name),
    ownKeys: () => [...new Set([...Reflect.ownKeys(run), ...(unlisted()?.names ?? [])])],
    getOwnPropertyDescriptor: (_, name) =>
      isCommand(name) ? memberOf(name) : Reflect.getOwnPropertyDescriptor(run, name),
    preventExtensions() {
      for (const name of unlisted()?.names.filter(isCommand) ?? []) {
        Object.defineProperty(run, name, memberOf(name));
      }
      return Reflect.preventExtensions(run);
    },
    set: (_, name, value) => Reflect.set(run, name, value),
  });
}
