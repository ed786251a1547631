import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'ts59';
import { describe, expect, test } from 'vitest';
import { circleIn, importsOf, parse, sourcesOf } from './support/imports.ts';
import { libraries, packages, root } from './support/workspace.ts';

const ASSEMBLIES = ['polyverb', '@polyverb/lite'];
const CONTRACTS = '@polyverb/contracts';

/** What a package's build inlines, since installing it would take too much room. */
const INLINED = { '@polyverb/connect': ['@modelcontextprotocol/client'] };

const ours = (name) => name === 'polyverb' || name.startsWith('@polyverb/');
const isLibrary = (name) => libraries.some(({ manifest }) => manifest.name === name);
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const named = (name) => [...packages, ...libraries].find(({ manifest }) => manifest.name === name);
const installedWith = ({ dependencies, peerDependencies, optionalDependencies }) =>
  Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });

/** What a project's source imports from outside its own folder, but for the names that it may. */
function strays(project, allowed) {
  return sourcesOf(project).flatMap((file) =>
    importsOf(file)
      .map(({ specifier }) => specifier)
      .filter((specifier) =>
        specifier.startsWith('.')
          ? !join(file, '..', specifier).startsWith(`${project.folder}/`)
          : !/^(node:|#)/.test(specifier) && !allowed.includes(packageOf(specifier)),
      ),
  );
}

const concerns = packages.filter(({ manifest }) => !ASSEMBLIES.includes(manifest.name));

describe.each(concerns)('$manifest.name', (project) => {
  const { manifest } = project;
  const bundled = Object.keys(manifest.devDependencies ?? {}).filter(ours);

  test('depends on contracts alone, and bundles only libraries', () => {
    const siblings = installedWith(manifest).filter(ours);
    expect(siblings).toEqual(manifest.name === CONTRACTS ? [] : [CONTRACTS]);
    expect(bundled.filter((name) => !isLibrary(name))).toEqual([]);
  });

  test('imports only what it declares', () => {
    const inlined = INLINED[manifest.name] ?? [];
    expect(strays(project, [...installedWith(manifest), ...bundled, ...inlined])).toEqual([]);
  });

  test('is a subpath of the meta-package', () => {
    const subpath = `./${manifest.name.split('/')[1]}`;
    expect(named('polyverb').manifest.exports).toHaveProperty([subpath]);
  });
});

test.each(packages)('$manifest.name needs no private library once it is built', ({ folder }) => {
  const needed = readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((name) => /\.[jt]s$/.test(name))
    .flatMap((name) => importsOf(join(folder, 'dist', name)))
    .filter(({ specifier }) => isLibrary(specifier));
  expect(needed).toEqual([]);
});

describe.each(libraries)('$manifest.name', (project) => {
  const { manifest } = project;
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });

  test('is private, and depends on no package but contracts', () => {
    expect(manifest.private).toBe(true);
    expect(declared.filter((name) => ours(name) && !isLibrary(name))).toEqual([CONTRACTS]);
  });

  test('imports only what it declares', () => {
    expect(strays(project, declared)).toEqual([]);
  });
});

describe('contracts', () => {
  const sources = sourcesOf(named(CONTRACTS));

  test('loads nothing from outside itself', () => {
    const outside = sources.flatMap(importsOf).filter(({ specifier }) => specifier[0] !== '.');
    expect(new Set(outside.map(({ specifier, kind }) => `${kind} ${specifier}`))).toEqual(
      new Set(['type @standard-schema/spec']),
    );
  });

  test('has no variable or collection that could hold state', () => {
    const stateful = sources
      .flatMap((file) => parse(file).statements.filter(ts.isVariableStatement))
      .flatMap(({ declarationList: { flags, declarations } }) =>
        declarations.filter(
          ({ initializer }) => !(flags & ts.NodeFlags.Const) || ts.isNewExpression(initializer),
        ),
      );
    expect(stateful.map(({ name }) => name.text)).toEqual([]);
  });
});

test("core's main entry imports nothing but contracts", () => {
  const seen = new Set([join(root, 'packages/core/dist/index.js')]);
  const outside = new Set();
  for (const file of seen) {
    for (const { specifier } of importsOf(file)) {
      if (specifier.startsWith('.')) seen.add(join(file, '..', specifier));
      else outside.add(specifier);
    }
  }
  expect([...outside]).toEqual([CONTRACTS]);
});

describe('no circle of imports', () => {
  test('a circle would be found', () => {
    const graph = { a: ['b'], b: ['c', 'd'], c: [], d: ['b'] };
    expect(circleIn(Object.keys(graph), (node) => graph[node])).toEqual(['b', 'd', 'b']);
  });

  test('between libraries', () => {
    const needs = (name) => Object.keys(named(name).manifest.dependencies).filter(isLibrary);
    const names = libraries.map(({ manifest }) => manifest.name);
    expect(circleIn(names, needs)).toBeUndefined();
  });

  test.each([...packages, ...libraries])('within $manifest.name, unless of types', (project) => {
    const loads = (file) =>
      importsOf(file)
        .filter(({ specifier, kind }) => /^\..*\.tsx?$/.test(specifier) && kind !== 'type')
        .map(({ specifier }) => join(file, '..', specifier));
    expect(circleIn(sourcesOf(project), loads)).toBeUndefined();
  });
});
