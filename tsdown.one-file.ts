import type { Rolldown, UserConfig } from 'tsdown';
import { type Node, walk } from './packages/polyverb/src/bin/build/syntax.ts';
import base from './tsdown.base.ts';
import { compileEverydayCode } from './tsdown.everyday-code.ts';

/** The packages that a plain command line needs. Each file costs start-up time, so they are inlined. */
const EVERYDAY =
  /^@polyverb\/(contracts|core|schema|parser|node|output|help|config|prompts|complete)(\/|$)/;

/** Node prints the line that an uncaught error came from, and under it a row of spaces as long. */
const LINE = 100;

/** Replaces the character at each place, or puts the text before it. */
function edited(code: string, places: number[], text: string, replacing: boolean): string {
  const parts = [];
  let done = 0;
  for (const place of places.toSorted((a, b) => a - b)) {
    parts.push(code.slice(done, place));
    done = place + Number(replacing);
  }
  return [...parts, code.slice(done)].join(text);
}

/** The minifier renames private methods, so `#locate` becomes `_locate`, which a stack then shows. */
const keepMethodNames: Rolldown.Plugin = {
  name: 'keep-method-names',
  renderChunk(code) {
    const places: number[] = [];
    walk(this.parse(code), (node) => {
      if (node.type !== 'ClassBody') return true;
      const methods = (node.body as Node[])
        .filter((member) => member.kind === 'method')
        .map((member) => member.key as Node)
        .flatMap((key) => (key.type === 'PrivateIdentifier' ? [key.name] : []));
      walk(node, ({ type, name, start }) => {
        if (type === 'PrivateIdentifier' && methods.includes(name)) places.push(start);
        return true;
      });
      return false;
    });
    return edited(code, places, '_', true);
  },
};

/** Breaks minified code into short lines, before members of lists, where a break changes nothing. */
const shortLines: Rolldown.Plugin = {
  name: 'short-lines',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      const starts: number[] = [];
      walk(this.parse(chunk.code), (node) => {
        const list = node.body ?? node.declarations ?? node.properties ?? node.arguments;
        if (Array.isArray(list)) starts.push(...list.map((member: Node) => member.start));
        return true;
      });
      const places = [0];
      for (const start of starts.toSorted((a, b) => a - b)) {
        if (start - (places.at(-1) ?? 0) > LINE) places.push(start);
      }
      chunk.code = edited(chunk.code, places.slice(1), '\n', false);
    }
  },
};

/**
 * The lazy chunks import what they share from the entry itself, so that a run loads one file. Those
 * exports get names that nobody will take for the API, and that cannot clash in an `export *`.
 */
const markShared: Rolldown.Plugin = {
  name: 'mark-shared',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      chunk.code = chunk.isEntry
        ? chunk.code.replace(/(?<=export\{)[^}]+(?=\};?\s*$)/, (list) =>
            list.replace(/([\w$]+)(?: as ([\w$]+))?/g, (whole, local, name = local) =>
              name.length > 2 ? whole : `${local} as $$${name}`,
            ),
          )
        : chunk.code.replace(/(?<=import\{)[^}]+(?=\}from"\.\.\/index\.js")/g, (list) =>
            list.replace(/([\w$]+)(?: as ([\w$]+))?/g, (whole, name, local = name) =>
              name.length > 2 ? whole : `$$${name} as ${local}`,
            ),
          );
    }
  },
};

/** Builds an assembly's main entry so that an ordinary run loads one small file. */
export function oneFile(index: string): UserConfig {
  return {
    ...base,
    entry: { index },
    dts: false,
    // Reading the source is half of what a start costs. The names are for stack traces.
    minify: { mangle: { keepNames: true } },
    deps: { alwaysBundle: [EVERYDAY], onlyBundle: ['jsonc-parser'] },
    plugins: [...base.plugins, keepMethodNames, markShared, shortLines, compileEverydayCode],
    inputOptions: {
      preserveEntrySignatures: 'allow-extension',
      resolve: { conditionNames: ['@polyverb/source', 'import', 'node', 'default'] },
    },
    outputOptions: {
      ...base.outputOptions,
      chunkFileNames: 'main/[name].js',
      minifyInternalExports: true,
      // One other character makes V8 keep the whole file at two bytes for each.
      charset: 'ascii',
    },
  };
}
