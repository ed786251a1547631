import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Host } from '@polyverb/contracts';

type Sinks = Parameters<Host['capture']>[0];
type Method = (...values: unknown[]) => void;

interface Route {
  readonly sinks: Sinks;
  readonly outer: Route | undefined;
  console?: Console;
}

interface Routing {
  readonly storage: AsyncLocalStorage<Route | undefined>;
  /** The console methods that consult `storage`. */
  readonly routed: WeakSet<Method>;
}

const METHODS = [
  'log',
  'info',
  'debug',
  'warn',
  'error',
  'trace',
  'assert',
  'dir',
  'dirxml',
  'table',
  'count',
  'countReset',
  'group',
  'groupCollapsed',
  'groupEnd',
  'time',
  'timeLog',
  'timeEnd',
  'clear',
] as const;

/** There is one console, so every copy of this package has to route it through the same storage. */
function sharedRouting(): Routing {
  const key = Symbol.for('polyverb.console');
  const shared = globalThis as { [key]?: Routing };
  shared[key] ??= {
    storage: new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)(),
    routed: new WeakSet(),
  };
  return shared[key];
}

/** A real console, so that formats, groups, counters and tables work as they always do. */
function consoleFor({ sinks, outer }: Route, { storage }: Routing): Console {
  // A sink may itself write to the console, which must not lead back to it.
  const streamTo = (sink: keyof Sinks): NodeJS.WritableStream =>
    ({ write: (text: string) => storage.run(outer, () => sinks[sink](text)) }) as never;
  return new (process.getBuiltinModule('node:console').Console)({
    stdout: streamTo('log'),
    stderr: streamTo('error'),
    ignoreErrors: false,
    colorMode: false,
  });
}

/** Done on every capture, since test runners and Ink replace the console or its methods. */
function routeConsole(routing: Routing): void {
  const target: Record<(typeof METHODS)[number], Method> = console as never;
  for (const name of METHODS) {
    const original = target[name];
    if (typeof original !== 'function' || routing.routed.has(original)) continue;
    // A proxy, so that a spy on the method still looks like one.
    target[name] = new Proxy(original, {
      apply(method, self, values) {
        const route = routing.storage.getStore();
        if (!route) return Reflect.apply(method, self, values);
        route.console ??= consoleFor(route, routing);
        return Reflect.apply(route.console[name], route.console, values);
      },
    });
    routing.routed.add(target[name]);
  }
}

/** Runs `work`, sending whatever it writes through `console`, now or later, to the sinks. */
export function capture<T>(sinks: Sinks, work: () => T): T {
  const routing = sharedRouting();
  routeConsole(routing);
  const outer = routing.storage.getStore();
  const same = outer?.sinks.log === sinks.log && outer.sinks.error === sinks.error;
  return same ? work() : routing.storage.run({ sinks, outer }, work);
}
