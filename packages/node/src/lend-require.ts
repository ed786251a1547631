/**
 * In an ES bundle, esbuild replaces `require` with a stand-in that has no `resolve` and throws unless
 * a global one exists. CommonJS libraries, such as yaml and those under Ink, need it for Node's own
 * modules. Anywhere else, this does nothing.
 */
export function lendRequire(): void {
  if (typeof require === 'undefined' || typeof require.resolve === 'function') return;
  // workerd gives a module no URL to resolve from.
  if (!import.meta.url) return;
  globalThis.require ??= process.getBuiltinModule('node:module').createRequire(import.meta.url);
}
