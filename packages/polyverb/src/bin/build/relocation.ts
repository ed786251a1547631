import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin, PluginContext } from 'rolldown';
import type { Project } from './project.ts';
import { type Node, parse, walk } from './syntax.ts';

// These are matched against the text of one node, without its white space.
const BESIDE = /^newURL\((['"`])[^'"`$]+\1,import\.meta\.url,?\)$/;
const OWN_REQUIRE = /^(const|let|var)require=(\w+\.)?createRequire\(import\.meta\.url\);?$/;
const IS_MAIN = /^(import\.meta\.main|require\.main===?module|module===?require\.main)$/;
const OWN_PATH = /^(import\.meta\.(url|filename|dirname)|__filename|__dirname)$/;
const MAIN_TEST = /^(?=.*argv\[1\]).*import\.meta\.(url|filename)/;

const NAME_IT = "name each file as in new URL('./logo.txt', import.meta.url)";

const KINDS = /^(NewExpression|VariableDeclaration|(Member|Binary|Import)Expression|Identifier)$/;
const LONGEST = 400;

/** Keeps code working that asks where its file is, though it is moved into the built folder. */
export function relocation(project: Project): Plugin {
  return {
    name: 'relocation',
    transform: {
      filter: {
        id: /^[^\0].*\.([cm]?[jt]s|[jt]sx)$/,
        code: /import\.meta|require\.(main|resolve)|__(dir|file)name|\bimport\(\s*[^\s'"]/,
      },
      handler(code, id) {
        let moved = '';
        let done = 0;
        walk(parse(this, code, id), (node) => {
          if (!KINDS.test(node.type) || node.end - node.start > LONGEST) return true;
          const replacement = relocate(node, { bundler: this, project, code, id });
          if (replacement === undefined) return true;
          // A shorthand property holds the same name twice.
          if (node.start < done) return false;
          moved += code.slice(done, node.start) + replacement;
          done = node.end;
          return false;
        });
        return moved + code.slice(done);
      },
    },
  };
}

interface Module {
  readonly bundler: PluginContext;
  readonly project: Project;
  readonly code: string;
  readonly id: string;
}

/** What takes a node's place. With `undefined`, the nodes inside it get their turn. */
function relocate(node: Node, { bundler, project, code, id }: Module): string | undefined {
  const written = code.slice(node.start, node.end);
  const text = written.replace(/\s/g, '');
  const isEntry = id === project.entry;
  const warn = (message: string, inExecutable?: string): void => {
    // Libraries do these things for their own ends, which their users can neither judge nor change.
    if (project.dependencyOf(id)) return;
    const place = project.placeOf(id, code, node.start);
    if (project.isExecutable && inExecutable) project.obstacles.add(`${place}: ${inExecutable}`);
    else project.warnings.add(`${place}: ${message}`);
  };

  // The bundler follows calls of `require` only where nothing declares it.
  if (node.type === 'VariableDeclaration' && OWN_REQUIRE.test(text)) return ';';
  if (IS_MAIN.test(text)) return String(isEntry);
  if (node.type === 'BinaryExpression' && MAIN_TEST.test(text)) {
    if (project.isExecutable) return String(isEntry !== String(node.operator).startsWith('!'));
    const launcher = JSON.stringify(encodeURIComponent(isEntry ? project.launcher : 'imported'));
    const url = `new URL(${launcher}, import.meta.url)`;
    const path = `process.getBuiltinModule('node:url').fileURLToPath(${url})`;
    return written.replace(/import\.meta\.(url|filename)/g, (_, what) =>
      what === 'url' ? `${url}.href` : path,
    );
  }
  if (node.type === 'NewExpression' && BESIDE.test(text)) {
    const file = fileAt(/['"`](.*)['"`]/.exec(written)?.[1] ?? '', id);
    if (file === undefined) return undefined;
    if (/\.([cm]?[jt]s|[jt]sx)$/.test(file)) {
      warn(
        `${basename(file)} is copied as it is, without what it imports`,
        `${basename(file)} is a script, which cannot be started from inside an executable; import it instead`,
      );
    }
    const source = readFileSync(file);
    const copy = bundler.emitFile({ type: 'asset', name: basename(file), source });
    return `new URL(import.meta.ROLLUP_FILE_URL_${copy})`;
  }
  if (node.type === 'ImportExpression' && !/^import\(('[^']*'|"[^"]*"|`[^`$]*`)[,)]/.test(text)) {
    warn('what this import() names is known only when it runs, so it is not in the build');
  }
  if (text === 'require.resolve' || text === 'import.meta.resolve') {
    const message = `${text} looks for a file when it runs, and that file is not in the build`;
    warn(message, `${message}; ${NAME_IT}`);
    return written;
  }
  if (OWN_PATH.test(text)) {
    warn(
      `${text} will lead into the built folder, and no file that it is used to find is copied`,
      `${text} leads to none of the program's files; ${NAME_IT}`,
    );
  }
  return undefined;
}

function fileAt(address: string, id: string): string | undefined {
  const url = URL.parse(address, pathToFileURL(id).href);
  const path = url?.protocol === 'file:' && !address.startsWith('/') && fileURLToPath(url);
  return path && statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}
