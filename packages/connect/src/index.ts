export { fromMcp } from './from-mcp.ts';
export type { McpCommand, McpExtension, McpServer, McpUrl, SignInOptions } from './options.ts';
export { mcpImporter } from './tool/importer.ts';
