import type {
  CallToolResult,
  ContentBlock,
  GetPromptResult,
  InitializeResult,
  Tool,
} from '@modelcontextprotocol/server';
import { has } from './revision.ts';

/** The answer to `initialize`, with only what the revision that it agrees to has. */
export function greetingFor(result: InitializeResult): InitializeResult {
  const { title, description, icons, ...identity } = result.serverInfo;
  const revision = result.protocolVersion;
  const serverInfo = {
    ...identity,
    ...(title && has(revision, 'titles') && { title }),
    ...(description && has(revision, 'serverDescription') && { description }),
    ...(icons && has(revision, 'icons') && { icons }),
  };
  // No revision that has this greeting has tasks as an extension.
  const { extensions: _extensions, ...offered } = result.capabilities;
  const { completions: _, ...older } = offered;
  const capabilities = has(revision, 'completions') ? offered : older;
  return { ...result, serverInfo, capabilities };
}

/** The listing of a tool, a prompt or a resource, without the title or icons that a revision lacks. */
export function presentedFor<Listing extends Pick<Tool, 'title' | 'icons'>>(
  revision: string,
  listing: Listing,
): Listing {
  if (has(revision, 'icons')) return listing;
  const { title, icons: _, ...rest } = listing;
  return { ...rest, ...(has(revision, 'titles') && { title }) } as Listing;
}

/** A tool's listing, with only what a revision has. */
export function listingFor(revision: string, tool: Tool): Tool {
  if (has(revision, 'titles')) return presentedFor(revision, tool);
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

/** A prompt's messages in a revision's own terms. */
export function promptFor(revision: string, result: GetPromptResult): GetPromptResult {
  const messages = result.messages.map(({ role, content }, place) => ({
    role,
    content: blockFor(revision, content, place),
  }));
  return { ...result, messages };
}

/** A tool's result in a revision's own terms. The text of a result holds all its structured content. */
export function resultFor(revision: string, result: CallToolResult): CallToolResult {
  if (has(revision, 'structuredContent')) return result;
  const { structuredContent: _, content, ...rest } = result;
  return { ...rest, content: content.map((block, place) => blockFor(revision, block, place)) };
}
