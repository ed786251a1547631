import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'ts59';
import { expect, test } from 'vitest';
import { libraries, packages, root } from './support/workspace.ts';

const sources = [...packages, ...libraries].flatMap(({ folder }) =>
  readdirSync(join(folder, 'src'), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes('.test'))
    .map((name) => join(folder, 'src', name))
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest)),
);

function* nodesIn(node) {
  yield node;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* nodesIn(child);
}

/** The texts that an expression can give, as far as they are written in it. */
function textsOf(node) {
  if (node && ts.isStringLiteralLike(node)) return [node.text];
  if (node && ts.isConditionalExpression(node)) {
    return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  }
  if (node?.operatorToken?.kind === ts.SyntaxKind.QuestionQuestionToken) return textsOf(node.right);
  return [];
}

/** The codes that are given to a `code`: a property, a variable or a function's parameter. */
function codesIn(nodes) {
  const isCode = (node) => node?.name?.text === 'code';
  const places = new Map(
    nodes
      .filter((node) => ts.isFunctionDeclaration(node) && node.parameters.some(isCode))
      .map(({ name, parameters }) => [name?.text, parameters.findIndex(isCode)]),
  );
  const givenBy = (node) => {
    if (ts.isCallExpression(node)) return node.arguments[places.get(node.expression.text ?? '')];
    if (node.operatorToken?.kind === ts.SyntaxKind.EqualsToken && isCode(node.left)) {
      return node.right;
    }
    return isCode(node) ? node.initializer : undefined;
  };
  // A code of ours is one word. The system's, such as ENOENT, are in capitals.
  return nodes.flatMap((node) => textsOf(givenBy(node))).filter((code) => /^[a-z]\S*$/.test(code));
}

const raised = new Set(codesIn(sources.flatMap((source) => [...nodesIn(source)])));

const [, listing] = readFileSync(join(root, 'docs/errors.md'), 'utf8').split('\n## Codes\n');
const rows = Array.from(listing.matchAll(/^\| `(.+?)` \|(.*)\|$/gm), ([, code, rest]) => ({
  code,
  cells: rest.split(/(?<!\\)\|/).filter((cell) => cell.trim()),
}));

test('docs/errors.md lists every code of the source once, and no other', () => {
  expect(rows.map(({ code }) => code).sort()).toEqual([...raised].sort());
  expect(raised).toContain('validation');
});

test('each code has a cause and a cure', () => {
  expect(rows.filter(({ cells }) => cells.length !== 2)).toEqual([]);
});
