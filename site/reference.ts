import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Converter, PageEvent, ReflectionKind, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import ts from 'typescript';
import { type Page, root } from './contents.ts';

interface Manifest {
  name: string;
  description: string;
  exports: Record<string, string | Record<string, string>>;
}

interface Entry extends Page {
  source: string;
  foreign?: string[];
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));

const fileOf = (specifier: string): string =>
  specifier.replace('@polyverb/', '').replaceAll('/', '-');

/** Every module that a program can import, but for the subpaths of `polyverb` that repeat one. */
function entries(): Entry[] {
  const folders = readdirSync(join(root, 'packages'));
  const repeated = [...folders, 'ink', 'jsx-runtime', 'jsx-dev-runtime'];
  return folders.flatMap((folder) => {
    const { name, description, exports } = manifestOf(folder);
    return Object.entries(exports).flatMap(([subpath, target]) => {
      const source = typeof target === 'string' ? undefined : target['@polyverb/source'];
      if (!source || (name === 'polyverb' && repeated.includes(subpath.slice(2)))) return [];
      const title = name + subpath.slice(1);
      return {
        title,
        path: `api/${fileOf(title)}.md`,
        summary: subpath === '.' ? description : `A subpath of \`${name}\``,
        source: join(root, 'packages', folder, source),
      };
    });
  });
}

/** TypeDoc describes a name in the first module that exports it, and links there from the others. */
function rank({ title }: Entry): number {
  if (title === '@polyverb/contracts') return 0;
  if (title === 'polyverb') return 2;
  return title === '@polyverb/lite' ? 3 : 1;
}

/** The names that a module passes on from other libraries, which have their own manuals. */
function foreignNames(checker: ts.TypeChecker, module: ts.Symbol): string[] {
  const isForeign = (symbol: ts.Symbol): boolean => {
    const origin = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return origin.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/') ?? false;
  };
  return checker
    .getExportsOfModule(module)
    .filter(isForeign)
    .map(({ name }) => name)
    .sort();
}

/**
 * Titles a page, and lists its re-exports. Only the names that it describes stay headings, so that a
 * search finds each name once, and never "Returns".
 */
function finish(markdown: string, { title, summary, foreign = [] }: Entry): string {
  const page = markdown
    .replace(/^# .*/, `# ${title} {#the-module}\n\n${summary}.`)
    .replace(/^## (\w+).*$/gm, (heading, kind) => `${heading} {#all-${kind.toLowerCase()}}`)
    .replace(/^#+ (Constructors|(Overrides|Inherited from)\n\n.+)\n\n/gm, '')
    .replace(/^### .+\n\nRe-exports (.+)\n(\n\*\*\*\n\n)?/gm, '- $1\n')
    .replace(/^## References/m, '## Also exported')
    .replace(/^#{4,} (?!.*\{#)(.+)$/gm, '**$1**');
  if (foreign.length === 0) return page;
  const names = foreign.map((name) => `\`${name}\``).join(', ');
  return `${page}\n## From other libraries\n\nThese are passed on unchanged: ${names}.\n`;
}

function overview(pages: Page[]): string {
  const rows = pages.map(
    ({ title, path, summary }) => `| [\`${title}\`](../${path}) | ${summary} |`,
  );
  return `# API reference

These pages are made from the doc comments in the source. Most programs import only from
[\`polyverb\`](polyverb.md).

You can also import the package \`@polyverb/NAME\` as \`polyverb/NAME\`. The exception is
\`@polyverb/lite\`. The subpaths \`polyverb/ink\`, \`polyverb/jsx-runtime\` and
\`polyverb/jsx-dev-runtime\` are those of \`@polyverb/repl\`.

| module | what it is |
|---|---|
${rows.join('\n')}
`;
}

/** Writes a page for each module into the folder `api` of `folder`, and lists them. */
export async function writeReference(folder: string): Promise<Page[]> {
  const modules = entries();
  const ranked = modules.toSorted((a, b) => rank(a) - rank(b));
  const options: TypeDocOptions & PluginOptions = {
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    entryPoints: ranked.map(({ source }) => source.replaceAll('\\', '/')),
    sortEntryPoints: false,
    tsconfig: join(root, 'tsconfig.json'),
    out: join(folder, 'api'),
    name: 'Polyverb',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
    router: 'module',
    entryFileName: 'index.md',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true },
    sanitizeComments: true,
    useCustomAnchors: true,
  };
  const app = await Application.bootstrapWithPlugins(options);
  // A module's name decides its file, so it gets its specifier only when its page is written.
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const symbol = context.getSymbolFromReflection(reflection);
    const file = symbol?.valueDeclaration?.getSourceFile();
    const entry = modules.find(({ source }) => source === join(file?.fileName ?? ''));
    if (!entry || !symbol) return;
    reflection.name = fileOf(entry.title);
    entry.foreign = foreignNames(context.checker, symbol);
  });
  app.renderer.on(PageEvent.END, (page) => {
    const entry = modules.find(({ path }) => path === `api/${page.url}`);
    if (entry && page.contents) page.contents = finish(page.contents, entry);
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the packages; its errors are above.');
  await app.generateOutputs(project);

  const pages = modules.toSorted(
    (a, b) => Number(b.title === 'polyverb') - Number(a.title === 'polyverb'),
  );
  writeFileSync(join(folder, 'api/index.md'), overview(pages));
  return [{ title: 'All modules', path: 'api/index.md', summary: 'what each one is' }, ...pages];
}
