// Node's executable has one script, which can import only Node's own modules. With all of a program in
// that script, every run would read all of it. So the script is a loader, and each of the bundle's
// modules is embedded beside it with a code cache of its own.

/** What Node needs for `vm.SourceTextModule`. */
export const MODULE_OPTIONS: readonly string[] = ['--experimental-vm-modules'];

/** Writes the code cache of each module that its arguments name. */
export const CACHE_WRITER = `
const { readFileSync, writeFileSync } = require('node:fs');
const { SourceTextModule } = require('node:vm');

for (const name of process.argv.slice(2)) {
  const module = new SourceTextModule(readFileSync(name, 'utf8'), { identifier: name });
  writeFileSync(name + '.cache', module.createCachedData());
}
`;

/** The executable's script. It runs the entry, and reads any other module when it is first imported. */
export const loader = (entry: string, modules: readonly string[]): string => `
const { dirname, join } = require('node:path');
const { getRawAsset } = require('node:sea');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');

const embedded = new Set(${JSON.stringify(modules.map((name) => `./${name}`))});
const loaded = new Map();
const folder = dirname(__filename);

// It is the name as it was typed. Jobs and "mcp config" tell an executable by the two being equal.
process.argv[1] = process.execPath;

// The program's users can do nothing about a warning that this loader is experimental.
function quietly(work) {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return work();
  } finally {
    process.emitWarning = emitWarning;
  }
}

function load(specifier) {
  if (loaded.has(specifier)) return loaded.get(specifier);
  const module = quietly(() => (embedded.has(specifier) ? own(specifier.slice(2)) : builtIn(specifier)));
  loaded.set(specifier, module);
  module.linkRequests?.(module.moduleRequests.map((request) => load(request.specifier)));
  return module;
}

function own(name) {
  const filename = join(folder, name);
  const source = Buffer.from(getRawAsset(name)).toString();
  const options = {
    identifier: name,
    initializeImportMeta(meta) {
      Object.assign(meta, { url: pathToFileURL(filename).href, filename, dirname: folder });
    },
    importModuleDynamically: (specifier, _, attributes) =>
      embedded.has(specifier) ? run(specifier) : fromOutside(filename, specifier, attributes),
  };
  try {
    const cachedData = new Uint8Array(getRawAsset(name + '.cache'));
    return new vm.SourceTextModule(source, { ...options, cachedData });
  } catch {
    // V8 refuses the cache under other options, such as those of NODE_OPTIONS.
    return new vm.SourceTextModule(source, options);
  }
}

function builtIn(specifier) {
  const exports = process.getBuiltinModule(specifier);
  if (!exports) throw Object.assign(new Error("Cannot find package '" + specifier + "'"), { code: 'ERR_MODULE_NOT_FOUND' });
  const names = [...new Set(['default', ...Object.keys(exports)])];
  return new vm.SyntheticModule(names, function () {
    for (const name of names) this.setExport(name, name === 'default' ? exports : quietly(() => exports[name]));
  });
}

function fromOutside(filename, specifier, attributes) {
  const options = { filename, importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  const importer = vm.compileFunction('return import(specifier, options)', ['specifier', 'options'], options);
  return quietly(() => importer(specifier, { with: attributes }));
}

const runs = new Map();

function run(specifier) {
  if (!runs.has(specifier)) runs.set(specifier, evaluate(specifier));
  return runs.get(specifier);
}

async function evaluate(specifier) {
  const module = load(specifier);
  if (module.status === 'unlinked') module.instantiate();
  // A module that imports this one may be running it just now.
  await null;
  await module.evaluate();
  return module;
}

// As Node does for an ES module, end with 13 if the program waits for what can never come.
let idle = false;
const unsettled = () => idle && (process.exitCode ??= 13);
process.once('beforeExit', () => (idle = true)).once('exit', unsettled);
run(${JSON.stringify(`./${entry}`)}).then(() => process.off('exit', unsettled));
`;
