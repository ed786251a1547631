import type { OutputChunk, Plugin } from 'rolldown';

const EXPORTS = /^export \{ (.*) \};$/m;
const IMPORTS = /^import (?:\{ (.*) \} from )?"(.*)";$/gm;
const CREATE_REQUIRE = /^import \{ (createRequire(?: as [\w$]+)?) \} from "node:module";$/m;
const FORWARDS = /^export \{ (.*) \} from "(.*)";\n?$/;

/** `a as b, c` is `[['a', 'b'], ['c', 'c']]`. */
const pairsOf = (list = ''): [string, string][] =>
  [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, from = '', to = from]) => [from, to]);

const bindings = (list: string): string =>
  pairsOf(list)
    .map(([from, to]) => `${from}: ${to}`)
    .join(', ');

/** Takes one of Node's modules without importing it, which costs as much as a file does. */
const builtIn = (list: string, from: string): string =>
  `const { ${bindings(list)} } = process.getBuiltinModule("${from}");`;

/**
 * Rolldown leaves two tiny files on the way of every run, and each costs as much as a large one: its
 * helpers, and one that forwards to a schema library's adapter. Both are copied to where they are used.
 */
export const foldSmallFiles: Plugin = {
  name: 'fold-small-files',
  generateBundle(_options, files) {
    const chunks = Object.values(files).filter((file) => file.type === 'chunk');
    // A package that was itself built with Rolldown may bring a file of the same name.
    const helpers = chunks.find(({ moduleIds }) => moduleIds.includes('\0rolldown/runtime.js'));
    for (const chunk of chunks) {
      const isStart = chunk.name === 'start' && !chunk.facadeModuleId;
      if (isStart) for (const other of chunks) foldForwarder(chunk, other);
      if (!isStart && !chunk.isEntry) continue;
      if (helpers) foldHelpers(chunk, helpers);
      chunk.code = chunk.code.replace(CREATE_REQUIRE, (_, list) => builtIn(list, 'node:module'));
    }
  },
};

/** The helpers keep no state, so a copy serves as well. */
function foldHelpers(chunk: OutputChunk, helpers: OutputChunk): void {
  const wanted = [...chunk.code.matchAll(IMPORTS)].find(
    ([, , from]) => from === `./${helpers.fileName}`,
  );
  if (!wanted || helpers.imports.some((from) => !from.startsWith('node:'))) return;
  const body = helpers.code
    .replace(IMPORTS, (_, list, from) => builtIn(list, from))
    .replace(EXPORTS, (_, list) => `return ${objectOf(pairsOf(list))};`);
  const [statement, list] = wanted;
  const copy = list ? `const { ${bindings(list)} } = (() => {\n${body}})();` : '';
  chunk.code = chunk.code.replace(statement, () => copy);
  chunk.imports = chunk.imports.filter((name) => name !== helpers.fileName);
}

function foldForwarder(start: OutputChunk, forwarder: OutputChunk): void {
  const [, list, from] = FORWARDS.exec(forwarder.code) ?? [];
  // Any other module may export a variable that changes, which a copy would not follow.
  if (from !== `./${start.fileName}` || !/^[\w$]+ as library$/.test(list ?? '')) return;
  const [[exported] = []] = pairsOf(list);
  const exports = [...start.code.matchAll(new RegExp(EXPORTS, 'gm'))].at(-1)?.[1];
  const [local] = pairsOf(exports).find(([, name]) => name === exported) ?? [];
  if (local === undefined) return;
  // Where the import stands, the short name of the variable may mean another.
  const getter = `__import_${forwarder.fileName.replace(/\W/g, '_')}`;
  const code = start.code.replaceAll(`import("./${forwarder.fileName}")`, `${getter}()`);
  start.code = `${code}async function ${getter}() { return { library: ${local} }; }\n`;
}

function objectOf(pairs: readonly [value: string, key: string][]): string {
  return `{ ${pairs.map(([value, key]) => `${key}: ${value}`).join(', ')} }`;
}
