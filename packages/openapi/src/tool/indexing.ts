import {
  type ActionContext,
  ActionError,
  type ImportedCommand,
  type ImportIndex,
  type ImportSource,
} from '@polyverb/contracts';
import type { Catalog } from '../catalog.ts';
import { Credentials, securityFor } from '../commands/credentials.ts';
import { openDocument } from '../document/document.ts';
import { Reader } from '../document/reader.ts';
import { onlyReads } from '../methods.ts';
import { readCatalog } from '../operations/read-catalog.ts';
import { INDEX_FILE, type StoredListing } from './index-file.ts';
import { IndexWriter } from './index-writer.ts';

function unfit(message: string, cure: string): ActionError {
  return new ActionError(message, { code: 'bad_tool', suggestions: [cure] });
}

function indexOf(
  catalog: Catalog,
  prefix: string,
  headers: readonly string[],
): Pick<ImportIndex, 'files' | 'commands' | 'secrets'> {
  const writer = new IndexWriter(catalog);
  const commands: ImportedCommand[] = [];
  const secrets = new Set<string>();
  const groups = catalog.groups.map(({ listings, ...group }) => {
    const stored = listings().map(({ operation: compile, ...listing }): StoredListing => {
      const operation = compile();
      const { at, definition } = writer.addOperation(operation);
      commands.push({
        path: `${group.name} ${listing.name}`.trimStart(),
        description: listing.summary,
        mutation: !onlyReads(listing.method),
        definition: JSON.stringify(listing) + definition,
      });
      const schemes = securityFor(operation, catalog, prefix).flat();
      for (const [, { env }] of new Credentials(schemes, prefix, 0).fields()) secrets.add(`${env}`);
      return { ...listing, at };
    });
    return { ...group, at: writer.add(stored) };
  });
  const files = { [INDEX_FILE]: writer.finish({ groups, headers }) };
  return { files, commands, secrets: [...secrets] };
}

/** Reads a document, and works out all its operations, so that no run has to. */
export async function indexDocument(
  ctx: ActionContext,
  source: ImportSource,
): Promise<ImportIndex> {
  const { name, location } = source;
  const { headers } = await source.access(ctx);
  const options = { baseUrl: source.baseUrl, headers, onWarning: ctx.out.warn };
  const texts: string[] = [];
  const document = await openDocument(location, new Reader(options, (text) => texts.push(text)));
  const catalog = await readCatalog(document, options);
  const baseUrl = source.baseUrl ?? catalog.server;
  if (catalog.groups.length === 0) {
    throw unfit(`${document.name} has no operation to make a command of`, 'Check its "paths".');
  }
  if (baseUrl === undefined) {
    throw unfit(`${document.name} does not say where its server is`, 'Add --base-url URL.');
  }
  return {
    version: catalog.version,
    description: catalog.title,
    baseUrl,
    content: texts.sort().join('\0'),
    ...indexOf(catalog, name, Object.keys(headers)),
  };
}
