import { toBase64 } from '@polyverb/lib-text';

/** Bytes, or their base64 text. */
type Binary = Uint8Array | string;

/** One part of a rich result. A string is a part of the type `text`. */
export type ContentPart<Data = Binary> =
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'image' | 'audio'; readonly data: Data; readonly mimeType: string }
  | {
      readonly type: 'resource';
      readonly resource: { readonly uri: string; readonly mimeType?: string } & (
        | { readonly text: string }
        | { readonly blob: Data }
      );
    }
  | {
      readonly type: 'resource_link';
      readonly uri: string;
      readonly name: string;
      readonly description?: string;
      readonly mimeType?: string;
    };

/** A rich result. As JSON, its binary data is base64 text. */
export interface Content {
  readonly content: readonly ContentPart<string>[];
}

/** One turn of the conversation that a prompt gives. */
export interface PromptMessage {
  readonly role: 'user' | 'assistant';
  readonly content: string | Content | ContentPart | readonly (string | ContentPart)[];
}

const MARK = Symbol.for('polyverb.content');

/** Binary data as base64 text. */
export function base64(data: Binary): string {
  return typeof data === 'string' ? data : toBase64(data);
}

function encode(part: string | ContentPart): ContentPart<string> {
  if (typeof part === 'string') return { type: 'text', text: part };
  if ('data' in part) return { ...part, data: base64(part.data) };
  if (part.type !== 'resource') return part;
  const { resource } = part;
  return {
    ...part,
    resource: 'blob' in resource ? { ...resource, blob: base64(resource.blob) } : resource,
  };
}

function summary(part: ContentPart<string>): string {
  const binary = (name: string, data: string): string =>
    `[${name}, ${Math.floor((data.replace(/={1,2}$/, '').length * 3) / 4)} bytes]`;
  if (part.type === 'text') return part.text;
  if (part.type === 'resource_link') return `${part.name}: ${part.uri}`;
  if (part.type !== 'resource') return binary(part.mimeType, part.data);
  const { resource } = part;
  return 'text' in resource ? resource.text : binary(resource.uri, resource.blob);
}

/** A result made of text, images, audio and resources. A terminal shows a line for each binary part. */
export function content(...parts: readonly (string | ContentPart)[]): Content {
  const encoded = parts.map(encode);
  return Object.defineProperties(
    { content: encoded },
    {
      [MARK]: { value: true },
      [Symbol.for('polyverb.text')]: { get: () => encoded.map(summary).join('\n') },
    },
  );
}

/** Whether `content()` made a value. */
export function isContent(value: unknown): value is Content {
  return typeof value === 'object' && value !== null && MARK in value;
}
