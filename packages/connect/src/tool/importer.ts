import { join } from 'node:path';
import { ActionError, type Importer } from '@polyverb/contracts';
import { extensionOf } from '../commands/extension.ts';
import { connectionsTo } from './connections.ts';

/** The file in which a tool keeps what its server has listed. */
const TOOLS = 'tools.json';

/** Makes tools of MCP servers, for `withImporters()` of `@polyverb/toolbox`. */
export const mcpImporter: Importer = {
  async index(ctx, source, snapshot) {
    const { listing, ...index } = await (await import('./index-server.ts')).indexServer(
      ctx,
      source,
      snapshot,
    );
    return { ...index, files: { [TOOLS]: JSON.stringify({ version: 1, tools: listing.tools }) } };
  },
  open(source, folder) {
    const { readFileSync } = process.getBuiltinModule('node:fs');
    const { version, tools } = JSON.parse(readFileSync(join(folder, TOOLS), 'utf8'));
    if (version === 1) return extensionOf(tools, connectionsTo(source));
    throw new ActionError(`${source.name} was indexed by a newer Polyverb`, {
      code: 'bad_tool',
      suggestions: ['Update Polyverb.'],
    });
  },
};
