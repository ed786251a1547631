/** The source condition and the scripts serve this workspace only, so they are not published. */
function beforePacking({ scripts, devDependencies, ...manifest }) {
  const exports = Object.entries(manifest.exports).map(([path, target]) => [
    path,
    target.default
      ? { types: target.default.replace(/\.js$/, '.d.ts'), default: target.default }
      : target,
  ]);
  return { ...manifest, exports: Object.fromEntries(exports) };
}

module.exports = { hooks: { beforePacking } };
