import type { ContentBlock, GetPromptResult } from '@modelcontextprotocol/server';
import { definitionError, quote } from '@polyverb/contracts';
import { filePart, isFileJson } from '@polyverb/lib-remote';
import { content, isContent } from '../content.ts';
import { textBlocks } from '../results.ts';
import type { Produced } from '../run.ts';

type Messages = GetPromptResult['messages'];

const PART_TYPES = ['text', 'image', 'audio', 'resource', 'resource_link'];

function blocksOf(value: unknown): ContentBlock[] {
  if (typeof value === 'string') return textBlocks(value);
  if (Array.isArray(value)) return value.flatMap(blocksOf);
  if (isContent(value)) return [...value.content];
  if (isFileJson(value)) return [filePart(value)];
  if (PART_TYPES.includes(Object(value).type)) return [...content(Object(value)).content];
  throw definitionError(
    `a prompt must give a text, content(…) or messages of { role, content } (got ${quote(value)})`,
  );
}

/** A message of the protocol holds one block, so one with several becomes several. */
function messagesIn(item: unknown): Messages {
  const { role, content: body } =
    'role' in Object(item) ? Object(item) : { role: 'user', content: item };
  if (role !== 'user' && role !== 'assistant') {
    throw definitionError(`a message's role must be "user" or "assistant" (got ${quote(role)})`);
  }
  return blocksOf(body).map((block) => ({ role, content: block }));
}

/** What an action gave, as a prompt. If it returned nothing, that is what it printed. */
export function messagesOf({ result, streamed, printed }: Produced): GetPromptResult {
  const { messages = result ?? printed, description } = Object(result);
  const items: unknown[] = [messages].flat();
  const lines = streamed && items.every((item) => typeof item === 'string');
  return {
    ...(typeof description === 'string' && { description }),
    messages: (lines ? [items.join('\n')] : items).flatMap(messagesIn),
  };
}
