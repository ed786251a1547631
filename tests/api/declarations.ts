import { join, sep } from 'node:path';
import ts from 'ts59';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const UNSAID = [ts.SyntaxKind.ExportKeyword, ts.SyntaxKind.DeclareKeyword];

/** The bundler numbers the names that clash in one file, as in `Program$1`. */
const plain = (name) => name.replace(/\$\d+$/, '');

const isPrivate = (node) =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  ((node.name && ts.isPrivateIdentifier(node.name)) ||
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

/** The statement of a file that makes a declaration, if it is not nested in another. */
function statementOf(declaration) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) ? node : undefined;
}

/** The built declarations of some packages, read by the compiler. */
export class Declarations {
  #packages;
  #program;
  #checker;

  constructor(packages, files) {
    this.#packages = packages;
    this.#program = ts.createProgram(files, {
      module: ts.ModuleKind.NodeNext,
      noLib: true,
      types: [],
    });
    this.#checker = this.#program.getTypeChecker();
  }

  /** What a file exports: the modules that it passes on whole, and each other name. */
  exportsOf(path) {
    const file = this.#program.getSourceFile(path);
    if (!file) throw new Error(`${path} is missing. Run "pnpm run build".`);
    const exportsAt = (node) =>
      this.#checker.getExportsOfModule(this.#checker.getSymbolAtLocation(node));
    const stars = file.statements
      .filter((node) => ts.isExportDeclaration(node) && !node.exportClause)
      .map((node) => node.moduleSpecifier)
      .filter(({ text }) => !text.startsWith('.'));
    const passedOn = new Set(stars.flatMap(exportsAt));
    const named = exportsAt(file)
      .filter((exported) => !passedOn.has(exported))
      .map((exported) => {
        const symbol = this.#resolve(exported);
        if (!symbol.declarations) throw new Error(`${path} exports an unknown ${exported.name}`);
        const typeOnly =
          symbol.flags & ts.SymbolFlags.Value &&
          exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
        return { name: exported.name, symbol, typeOnly };
      });
    return { stars: stars.map(({ text }) => text), named };
  }

  /** Every name that can be imported from a file, with `type` before one that is no value. */
  namesOf(path) {
    const module = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(path));
    return this.#checker.getExportsOfModule(module).map((exported) => {
      const isValue =
        this.#resolve(exported).flags & ts.SymbolFlags.Value &&
        !exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      return isValue ? exported.name : `type ${exported.name}`;
    });
  }

  /** The name that a symbol's author gave it. */
  nameOf(symbol) {
    return plain(symbol.name);
  }

  /** The name of the package that declares a symbol. */
  ownerOf(symbol) {
    return (
      this.#siblingOf(symbol) ??
      /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(
        symbol.declarations[0].getSourceFile().fileName,
      )[1]
    );
  }

  /** A symbol's declarations without comments, and what they name of their own package. */
  print(symbol) {
    const owner = this.#siblingOf(symbol);
    const mentions = new Set();
    const rename = (identifier) => {
      const found = this.#checker.getSymbolAtLocation(identifier);
      const target = found && this.#resolve(found);
      const sibling = target?.declarations?.some(statementOf) && this.#siblingOf(target);
      if (!sibling) return plain(identifier.text);
      if (sibling !== owner) return `${sibling.split('/').at(-1)}.${this.nameOf(target)}`;
      mentions.add(target);
      return this.nameOf(target);
    };
    const tidy = (context) =>
      function visit(node) {
        if (UNSAID.includes(node.kind) || isPrivate(node)) return undefined;
        if (ts.isIdentifier(node)) return ts.factory.createIdentifier(rename(node));
        return ts.visitEachChild(node, visit, context);
      };
    const texts = symbol.declarations.map(statementOf).map((statement) => {
      const [tidied] = ts.transform(statement, [tidy]).transformed;
      return printer.printNode(ts.EmitHint.Unspecified, tidied, statement.getSourceFile());
    });
    return { texts, mentions };
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #siblingOf(symbol) {
    const file = join(symbol.declarations[0].getSourceFile().fileName);
    const holder = this.#packages.find(({ folder }) => file.startsWith(join(folder, 'dist', sep)));
    return holder?.manifest.name;
  }
}
