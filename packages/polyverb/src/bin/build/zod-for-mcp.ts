import { readFileSync } from 'node:fs';
import type { Plugin } from 'rolldown';

const SDK = /node_modules[\\/]@modelcontextprotocol[\\/](server|core)[\\/]/;
const MARK = '?for-mcp';

/**
 * Gives the MCP SDK a copy of zod of its own. In a shared one, all that the SDK uses of zod would
 * be loaded by every run of a program that uses a little.
 */
export const zodForMcp: Plugin = {
  name: 'zod-for-mcp',
  resolveId: {
    filter: { id: /^(zod(\/|$)|\.)/ },
    async handler(source, importer = '') {
      const fromSdk = source.startsWith('zod') && SDK.test(importer);
      if (!fromSdk && !importer.endsWith(MARK)) return undefined;
      const found = await this.resolve(source, importer.replace(MARK, ''));
      return found && !found.external ? { ...found, id: found.id + MARK } : found;
    },
  },
  load: {
    filter: { id: /\?for-mcp$/ },
    handler: (id) => ({ code: readFileSync(id.replace(MARK, ''), 'utf8'), moduleType: 'js' }),
  },
};
