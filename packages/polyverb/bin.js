#!/usr/bin/env node

/** Turns on Node's compile cache. It holds code, so its folder must be one that only we can write. */
function cacheCompiledCode() {
  const { enableCompileCache } = process.getBuiltinModule('node:module');
  if (!enableCompileCache || process.env.NODE_DISABLE_COMPILE_CACHE) return;
  const { existsSync, lstatSync, mkdirSync } = process.getBuiltinModule('node:fs');
  // Windows has no such IDs, and a temporary folder for each user.
  const user = process.getuid?.();
  const folder = `${process.getBuiltinModule('node:os').tmpdir()}/polyverb-cache-${user ?? 'user'}`;
  if (!existsSync(folder)) mkdirSync(folder, 0o700);
  const { uid, mode } = lstatSync(folder);
  if (user === undefined || (uid === user && (mode & 0o022) === 0)) enableCompileCache(folder);
}

try {
  cacheCompiledCode();
} catch {
  // The command only starts a little later.
}
// The cache serves only the files that load after it is turned on.
const { program } = await import('./dist/command.js');

await program.cli();
