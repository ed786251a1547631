import { basename, join } from 'node:path';
import { Declarations } from './declarations.ts';

const sortedBy = (items, keyOf) =>
  items.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));

const isPublic = (name) => !name.includes('$');

/** Each path that can be imported from a package, with its declaration file if it is code. */
const subpathsOf = ({ folder, manifest }) =>
  sortedBy(Object.entries(manifest.exports), ([path]) => path).map(([path, target]) => ({
    specifier: manifest.name + path.slice(1),
    file: target.default && join(folder, target.default.replace(/\.js$/, '.d.ts')),
  }));

function reportOf(one, declarations) {
  const exported = new Set();
  const mentioned = new Set();

  function print(symbol) {
    const { texts, mentions } = declarations.print(symbol);
    for (const mention of mentions) mentioned.add(mention);
    return texts;
  }

  function describe({ name, symbol, typeOnly }) {
    const [owner, declared] = [declarations.ownerOf(symbol), declarations.nameOf(symbol)];
    const alias = name === declared ? name : `${declared} as ${name}`;
    const clause = `export ${typeOnly ? 'type ' : ''}{ ${alias} }`;
    if (owner !== one.manifest.name) return [`${clause}; // of ${owner}`];
    if (name !== declared || typeOnly || exported.has(symbol)) {
      mentioned.add(symbol);
      return [`${clause};`];
    }
    exported.add(symbol);
    return print(symbol).map((text) => `export ${text}`);
  }

  const sections = subpathsOf(one).map(({ specifier, file }) => {
    const { stars, named } = file ? declarations.exportsOf(file) : { stars: [], named: [] };
    return [
      `// ${specifier}`,
      ...stars.sort().map((source) => `export * from "${source}";`),
      ...sortedBy(named, ({ name }) => name).flatMap(describe),
    ];
  });

  // Printing one type adds those that it names, and the loop reaches them too.
  const inner = [];
  for (const symbol of mentioned) {
    if (exported.has(symbol)) continue;
    const text = print(symbol).join('\n');
    inner.push({ key: `${declarations.nameOf(symbol)} ${text}`, text });
  }
  if (inner.length > 0) {
    const texts = sortedBy(inner, ({ key }) => key).map(({ text }) => text);
    sections.push(['// Not exported, but part of the types above', ...texts]);
  }
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** Each package's public types as text, by file name. Comments, order and chunks leave no trace. */
export function typeReports(packages) {
  const files = packages.flatMap(subpathsOf).flatMap(({ file }) => file ?? []);
  const declarations = new Declarations(packages, files);
  return Object.fromEntries(
    packages.map((one) => [`${basename(one.folder)}.txt`, reportOf(one, declarations)]),
  );
}

/** The names that each path of the packages exports. */
export function exportedNames(packages) {
  const subpaths = packages.flatMap(subpathsOf);
  const files = subpaths.flatMap(({ file }) => file ?? []);
  const declarations = new Declarations(packages, files);
  const namesOf = (file) => (file ? declarations.namesOf(file).filter(isPublic).sort() : []);
  return Object.fromEntries(subpaths.map(({ specifier, file }) => [specifier, namesOf(file)]));
}
