import type {
  CallToolResult,
  ContentBlock,
  InitializeResult,
  Tool,
} from '@modelcontextprotocol/server';
import { has } from './revision.ts';

/** The answer to `initialize`, with only what the revision that it agrees to has. */
export function greetingFor(result: InitializeResult): InitializeResult {
  const { title, description, ...identity } = result.serverInfo;
  const revision = result.protocolVersion;
  const serverInfo = {
    ...identity,
    ...(title && has(revision, 'titles') && { title }),
    ...(description && has(revision, 'serverDescription') && { description }),
  };
  return { ...result, serverInfo };
}

/** A tool's listing, with only what a revision has. */
export function listingFor(revision: string, tool: Tool): Tool {
  if (has(revision, 'titles')) return tool;
  const { name, description, inputSchema, title } = tool;
  const annotations = { title, ...tool.annotations };
  return { name, description, inputSchema, ...(has(revision, 'annotations') && { annotations }) };
}

function blockFor(revision: string, block: ContentBlock, place: number): ContentBlock {
  if (block.type === 'resource_link' && !has(revision, 'resourceLinks')) {
    const { name, uri, description } = block;
    return { type: 'text', text: `${name}: ${uri}${description ? `\n${description}` : ''}` };
  }
  if (block.type === 'audio' && !has(revision, 'audio')) {
    const { mimeType, data: blob } = block;
    return { type: 'resource', resource: { uri: `attachment:audio-${place}`, mimeType, blob } };
  }
  return block;
}

/** A tool's result in a revision's own terms. The text of a result holds all its structured content. */
export function resultFor(revision: string, result: CallToolResult): CallToolResult {
  if (has(revision, 'structuredContent')) return result;
  const { structuredContent: _, content, ...rest } = result;
  return { ...rest, content: content.map((block, place) => blockFor(revision, block, place)) };
}
