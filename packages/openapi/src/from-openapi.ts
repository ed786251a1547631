import { extensionOf } from './commands/extension.ts';
import { openDocument } from './document/document.ts';
import { Reader } from './document/reader.ts';
import { readCatalog } from './operations/read-catalog.ts';
import { definedHeaders, type OpenApiExtension, type OpenApiOptions } from './options.ts';

/** Gives an extension with a command for each operation of a document: a file, a URL or an object. */
export async function fromOpenApi(
  source: string | URL | object,
  options: OpenApiOptions = {},
): Promise<OpenApiExtension> {
  const document = await openDocument(source, new Reader(options));
  const headers = Object.fromEntries(definedHeaders(options));
  const own = { names: Object.keys(headers), read: () => ({ headers }) };
  const extension = extensionOf(await readCatalog(document, options), options, own);
  return Object.assign(extension, { default: extension });
}
