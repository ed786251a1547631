import type { CallToolResult, ContentBlock } from '@modelcontextprotocol/client';
import { ActionError, type PolyverbError, ValidationError } from '@polyverb/contracts';
import { printable, shownAs } from '@polyverb/lib-text';
import { itemsOf, objectOf } from './foreign-schema.ts';

/** Marks content, which an MCP server or an AI SDK tool passes on as it is. */
const RICH = Symbol.for('polyverb.content');

function lineOf(block: ContentBlock): string {
  if (block.type === 'text') return block.text;
  if (block.type === 'resource_link') return `${block.name}: ${block.uri}`;
  const part =
    block.type === 'resource' ? block.resource : { uri: block.mimeType, blob: block.data };
  if ('text' in part) return part.text;
  return `[${part.uri}, ${Buffer.byteLength(part.blob, 'base64')} bytes]`;
}

/** The list or object that a text spells, unless one of its numbers would change. */
function dataIn(text: string): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text, (_, value) => {
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
        throw new RangeError();
      return value;
    });
  } catch {
    return undefined;
  }
}

/** A Polyverb server tells its error's code too. */
function failureOf(
  tool: string,
  text: string,
  { _meta, structuredContent }: CallToolResult,
): PolyverbError {
  const { code, message, suggestions, details } = objectOf(_meta?.['polyverb/error']);
  if (typeof code === 'string' && typeof message === 'string') {
    const about = { suggestions: itemsOf(suggestions).map(String), details };
    if (code === 'validation') return new ValidationError(message, about);
    return new ActionError(message, { ...about, code });
  }
  // This is how the official servers refuse an input.
  const [, refusal] = /^(?:MCP error -32602: )?Input validation error: (.+)/s.exec(text) ?? [];
  if (refusal) return new ValidationError(refusal);
  return new ActionError(text || `${tool} failed`, {
    code: 'tool_failed',
    details: structuredContent,
  });
}

/** Whether a reply starts with its data as text, and whatever follows is only a remark. */
function leadsWithData([first, ...rest]: readonly ContentBlock[]): boolean {
  const isData = (block?: ContentBlock): boolean => block?.type === 'text' && !!dataIn(block.text);
  return isData(first) && rest.every((block) => block.type === 'text' && !isData(block));
}

/**
 * A tool's reply as a command's result: its data if it has any, else its text, else its content.
 * `remark` takes each text that follows the data.
 */
export function resultOf(
  tool: string,
  reply: CallToolResult,
  remark: (text: string) => void,
): unknown {
  const { content = [], structuredContent: data, isError } = reply;
  const lines = content.map(lineOf);
  const text = lines.join('\n');
  if (isError) throw failureOf(tool, text, reply);
  if (leadsWithData(content)) {
    const [first = '', ...remarks] = lines;
    for (const one of remarks) remark(printable(one));
    const said = dataIn(first) as object;
    const result = data ?? said;
    const repeats = JSON.stringify(data) === JSON.stringify(said);
    return repeats || typeof result !== 'object' ? result : shownAs(result, first);
  }
  if (data !== undefined)
    return data && typeof data === 'object' && text ? shownAs(data, text) : data;
  if (content.length === 0) return undefined;
  if (content.length === 1 && content[0]?.type === 'text') return text;
  return Object.defineProperty(shownAs({ content }, text), RICH, { value: true });
}
