import type { Plugin } from 'rolldown';
import type { Project } from './project.ts';
import { type Node, parse, walk } from './syntax.ts';

/**
 * The packages of which a run uses much. In any other, most functions are best left uncompiled.
 * `polyverb` and `lite` come with parentheses around just what a run calls, and more would cost time.
 */
const EVERYDAY = /^@polyverb\/(contracts|core|schema|parser|node|output)$/;

/**
 * Node's compile cache holds only what V8 compiles as a file loads, and V8 puts off every function
 * that does not stand in parentheses. So Polyverb's own are put in them, which methods cannot be.
 * A user's code is left alone. This saves a third of what a built program adds to Node's own start.
 */
export function eagerFunctions({ packages }: Project): Plugin {
  return {
    name: 'eager-functions',
    transform: {
      filter: { id: /[\\/]dist[\\/].*\.js$/ },
      handler(code, id) {
        if (!EVERYDAY.test(packages.of(id)?.name ?? '')) return undefined;
        const tree = parse(this, code, id);
        return tree && compiledEagerly(code, tree.body as unknown as Node[], () => true);
      },
    },
  };
}

type Choice = (fn: Node) => boolean;

/**
 * Puts the chosen functions in parentheses. A declared one becomes a variable. Those come first, as
 * a declaration would be hoisted.
 */
export function compiledEagerly(code: string, statements: readonly Node[], chosen: Choice): string {
  const hoisted: string[] = [];
  let rest = '';
  let done = 0;
  for (const statement of statements) {
    // The comments between statements stay, since they may hold a licence.
    rest += code.slice(done, statement.start);
    done = statement.end;
    if (statement.type === 'FunctionDeclaration' && chosen(statement)) {
      const name = statement.id as Node;
      const head = code.slice(statement.start, name.start);
      const tail = parenthesized(code, statement, name.end, chosen);
      hoisted.push(`var ${name.name} = (${head}${tail});\n`);
    } else {
      rest += parenthesized(code, statement, statement.start, chosen);
    }
  }
  return hoisted.join('') + rest + code.slice(done);
}

/** The text of a node from a place on, with the chosen function expressions in parentheses. */
function parenthesized(code: string, outer: Node, from: number, chosen: Choice): string {
  const methods = new Set<unknown>();
  let text = '';
  let done = from;
  walk(outer, (node) => {
    const isAccessor = node.kind === 'get' || node.kind === 'set';
    if (node.type === 'MethodDefinition' || node.method || isAccessor) methods.add(node.value);
    const isFunction = node.type.endsWith('FunctionExpression') && !methods.has(node);
    if (node === outer || !isFunction || !chosen(node)) return true;
    text += `${code.slice(done, node.start)}(${parenthesized(code, node, node.start, chosen)})`;
    done = node.end;
    return false;
  });
  return text + code.slice(done, outer.end);
}
