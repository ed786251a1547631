import type { ReadResourceResult } from '@modelcontextprotocol/server';
import { ActionError, quote } from '@polyverb/contracts';
import { filePart, isFileJson } from '@polyverb/lib-remote';
import { stringifyJson } from '@polyverb/lib-text';
import { base64, type ContentPart, isContent } from '../content.ts';
import { textOf } from '../results.ts';
import type { Produced } from '../run.ts';

type Contents = ReadResourceResult['contents'];

function fromPart(uri: string, part: ContentPart<string>): Contents[number] {
  switch (part.type) {
    case 'text':
      return { uri, mimeType: 'text/plain', text: part.text };
    case 'resource':
      return part.resource;
    case 'resource_link':
      return { uri, mimeType: 'text/uri-list', text: part.uri };
    default:
      return { uri, mimeType: part.mimeType, blob: part.data };
  }
}

function fromValue(uri: string, value: unknown): Contents {
  if (isContent(value)) return value.content.map((part) => fromPart(uri, part));
  if (isFileJson(value)) return [{ ...fromPart(uri, filePart(value)), uri }];
  if (value instanceof Uint8Array) {
    return [{ uri, mimeType: 'application/octet-stream', blob: base64(value) }];
  }
  if (typeof value === 'string') return [{ uri, mimeType: 'text/plain', text: value }];
  const json = stringifyJson(value);
  return json.startsWith('"')
    ? fromValue(uri, textOf(value))
    : [{ uri, mimeType: 'application/json', text: json }];
}

function fromResult(uri: string, { result, streamed, printed }: Produced): Contents {
  if (result === undefined || result === null) return printed ? fromValue(uri, printed) : [];
  if (!Array.isArray(result)) return fromValue(uri, result);
  if (result.some((item) => isContent(item) || isFileJson(item))) {
    return result.flatMap((item) => fromValue(uri, item));
  }
  const lines = streamed && result.length > 0 && result.every((item) => typeof item === 'string');
  return fromValue(uri, lines ? result.join('\n') : result);
}

/** What an action gave, as the resource at a URI. If it gave nothing, there is no such resource. */
export function contentsOf(uri: string, produced: Produced): ReadResourceResult {
  const contents = fromResult(uri, produced);
  if (contents.length > 0) return { contents };
  throw new ActionError(`there is nothing at ${quote(uri)}`, { code: 'not_found', status: 404 });
}
