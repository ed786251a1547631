import type { Importers } from '@polyverb/contracts';
import { withSecrets } from '@polyverb/secrets';
import { createProgram, withQuery } from 'polyverb';

/** The importers of the `polyverb` command. Each loads when a tool of its kind is used. */
export const importers: Importers = {
  kinds: {
    mcp: async () => (await import('@polyverb/connect')).mcpImporter,
    openapi: async () => (await import('@polyverb/openapi/importer')).openApiImporter,
  },
  // `polyverb` itself completes and serves the tool.
  program: (name, commands) =>
    createProgram(name, { builtins: { completion: false, mcp: false, serve: false } })
      .extend(withSecrets())
      .extend(withQuery())
      .extend(commands),
};
