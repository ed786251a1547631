export { type Content, type ContentPart, content, type PromptMessage } from './content.ts';
export { type McpCommandOptions, mcpCommand, withMcp } from './extension.ts';
export { mcp, mcpHandler } from './mcp.ts';
export type { McpHandlerOptions, McpOptions } from './options.ts';
