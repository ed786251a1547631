import type { CallToolResult, ContentBlock } from '@modelcontextprotocol/server';
import { errorText, filePart, isFileJson, type PublicError } from '@polyverb/lib-remote';
import { stringifyJson, toJson } from '@polyverb/lib-text';
import { isContent } from './content.ts';
import type { CommandTool } from './tools.ts';

/** A text as content. An empty one is none, since model APIs refuse it. */
export function textBlocks(text: string): ContentBlock[] {
  return text === '' ? [] : [{ type: 'text', text }];
}

/** A value as a model reads it: a string, a date or a bigint bare, anything else as JSON. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined) return '';
  const json = stringifyJson(value);
  return json.startsWith('"') ? JSON.parse(json) : json;
}

function blocksOf(value: unknown): ContentBlock[] {
  return isContent(value) ? [...value.content] : textBlocks(textOf(value));
}

/** What an action gave, as a tool's result. `streamed` tells that it is the list of a stream's items. */
export function successResult(
  { wraps }: CommandTool,
  result: unknown,
  streamed: boolean,
): CallToolResult {
  if (wraps) {
    const structuredContent = result === undefined ? {} : { result: toJson(result) };
    return { content: textBlocks(textOf(result)), structuredContent };
  }
  if (Array.isArray(result) && result.some(isContent)) return { content: result.flatMap(blocksOf) };
  if (streamed && Array.isArray(result) && result.every((item) => typeof item === 'string')) {
    return { content: textBlocks(result.join('\n')) };
  }
  if (typeof result !== 'object' || isContent(result)) return { content: blocksOf(result) };
  const json = stringifyJson(result);
  if (json.startsWith('{')) {
    return { content: textBlocks(json), structuredContent: JSON.parse(json) };
  }
  return { content: textBlocks(json.startsWith('"') ? JSON.parse(json) : json) };
}

/** A result whose files have been read. Each is content, unless an output schema promises data. */
export function filesResult(tool: CommandTool, result: unknown): CallToolResult {
  const items = [result].flat();
  if (tool.listing.outputSchema || !items.some(isFileJson))
    return successResult(tool, result, false);
  return { content: items.flatMap((item) => (isFileJson(item) ? filePart(item) : blocksOf(item))) };
}

/** A failure as a tool's result. Clients hold structured content to the output schema, so it has none. */
export function errorResult(error: PublicError): CallToolResult {
  const { status: _, ...data } = error;
  return {
    content: textBlocks(errorText(error)),
    isError: true,
    _meta: { 'polyverb/error': toJson(data) },
  };
}
