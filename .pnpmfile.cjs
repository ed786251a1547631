const withoutSource = (targets) =>
  JSON.parse(JSON.stringify(targets), (key, value) =>
    key === '@polyverb/source' ? undefined : value,
  );

/** The source condition and the scripts serve this workspace only, so they are not published. */
function beforePacking({ scripts, devDependencies, ...manifest }) {
  const exports = Object.entries(manifest.exports).map(([path, target]) => [
    path,
    target.default
      ? { types: target.default.replace(/\.js$/, '.d.ts'), ...withoutSource(target) }
      : target,
  ]);
  const imports = manifest.imports && { imports: withoutSource(manifest.imports) };
  return { ...manifest, exports: Object.fromEntries(exports), ...imports };
}

module.exports = { hooks: { beforePacking } };
