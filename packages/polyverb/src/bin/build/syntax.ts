import type { PluginContext } from 'rolldown';

/** A parsed module. */
export type Tree = ReturnType<PluginContext['parse']>;

/** A node of a syntax tree, as far as every kind is alike. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [part: string]: unknown;
}

/** Parses a module in the language of its name. One that is malformed is the bundler's to report. */
export function parse(bundler: PluginContext, code: string, id: string): Tree | undefined {
  const lang = id.endsWith('.tsx') ? 'tsx' : /\.[cm]?ts$/.test(id) ? 'ts' : 'jsx';
  try {
    return bundler.parse(code, { lang, sourceType: 'unambiguous' });
  } catch {
    return undefined;
  }
}

/** Visits nodes from the top down. Those inside one that gives `false` are left out. */
export function walk(tree: unknown, visit: (node: Node) => boolean | undefined): void {
  if (typeof tree !== 'object' || tree === null) return;
  if ('type' in tree && visit(tree as Node) === false) return;
  for (const part of Object.values(tree)) walk(part, visit);
}

/** Whether a module waits outside of any function. */
export function awaitsAtTopLevel(tree: Tree | undefined): boolean {
  let found = false;
  walk(tree, (node) => {
    found ||= node.type === 'AwaitExpression' || node.await === true || node.kind === 'await using';
    return !found && !node.type.includes('Function');
  });
  return found;
}
