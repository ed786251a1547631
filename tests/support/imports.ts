import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'ts59';

export const parse = (file) =>
  ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);

/** The source files of a package, without its tests. */
export const sourcesOf = ({ folder }) =>
  readdirSync(join(folder, 'src'), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes('.test'))
    .map((name) => join(folder, 'src', name));

/** What a module imports. Each is `static`, `dynamic`, or of a `type` alone. */
export function importsOf(file) {
  const found = [];
  const visit = (node) => {
    if (node.moduleSpecifier) {
      const typeOnly = node.isTypeOnly || node.importClause?.isTypeOnly;
      found.push({ specifier: node.moduleSpecifier.text, kind: typeOnly ? 'type' : 'static' });
    } else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) {
      const specifier = node.arguments[0];
      if (ts.isStringLiteral(specifier)) found.push({ specifier: specifier.text, kind: 'dynamic' });
    }
    ts.forEachChild(node, visit);
  };
  visit(parse(file));
  return found;
}

/** A circle in a graph, as the way round it, if there is one. */
export function circleIn(nodes, next) {
  const cleared = new Set();
  const search = (node, way) => {
    if (way.includes(node)) return [...way.slice(way.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const neighbour of next(node)) {
      const circle = search(neighbour, [...way, node]);
      if (circle) return circle;
    }
    cleared.add(node);
  };
  return nodes.map((node) => search(node, [])).find(Boolean);
}
