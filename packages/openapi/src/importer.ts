import type { Importer } from '@polyverb/contracts';
import { extensionOf } from './commands/extension.ts';
import { INDEX_FILE, readIndex } from './tool/index-file.ts';

/** What `polyverb add --openapi` uses to make a tool of a document. */
export const openApiImporter: Importer = {
  index: async (ctx, source) => (await import('./tool/indexing.ts')).indexDocument(ctx, source),
  open({ name, baseUrl, access }, folder) {
    const index = readIndex(`${folder}/${INDEX_FILE}`);
    return extensionOf(
      index,
      { baseUrl, envPrefix: name },
      {
        names: index.headers,
        read: async (ctx) => (index.headers.length > 0 ? access(ctx) : { headers: {} }),
      },
    );
  },
};
