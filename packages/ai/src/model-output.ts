import { filePart, isFileJson } from '@polyverb/lib-remote';

/** How a call went, beyond the result that the program gets. */
export interface Report {
  readonly printed: string;
  readonly exitCode: number;
  /** Whether the result, or an item of it, is a file or was made by `content()`. */
  readonly rich: boolean;
}

/** The major versions of the AI SDK, each of which writes binary data its own way. */
export type SdkVersion = 5 | 6 | 7;

/** A part of `content()`, as JSON. Which keys it has depends on `type`. */
interface Part {
  readonly type: string;
  readonly text: string;
  readonly data: string;
  readonly mimeType: string;
  readonly name: string;
  readonly uri: string;
  readonly resource: { uri: string; mimeType?: string; text?: string; blob?: string };
}

/** A text, or base64 data. */
type Piece = string | { readonly data: string; readonly mediaType: string };

/** Whether `content()` made a value. */
export function isContent(value: unknown): boolean {
  return Symbol.for('polyverb.content') in Object(value);
}

function partsOf(value: unknown): readonly Part[] | undefined {
  if (isFileJson(value)) return [filePart(value) as unknown as Part];
  const { content, ...others } = typeof value === 'object' ? Object(value) : { content: null };
  const typed = Array.isArray(content) && content.every((part) => typeof part?.type === 'string');
  return typed && Object.keys(others).length === 0 ? content : undefined;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function pieceOf(part: Part): Piece {
  switch (part.type) {
    case 'text':
      return part.text;
    case 'image':
    case 'audio':
      return { data: part.data, mediaType: part.mimeType };
    case 'resource_link':
      return `${part.name}: ${part.uri}`;
    case 'resource': {
      const { text = '', blob, mimeType = 'application/octet-stream' } = part.resource;
      return blob === undefined ? text : { data: blob, mediaType: mimeType };
    }
    default:
      return textOf(part);
  }
}

/** A result from a stored conversation comes without its report, and is known by its shape. */
function holdsMedia(result: unknown): boolean {
  const parts = [result].flat().flatMap((item) => partsOf(item) ?? []);
  return (
    [result].flat().some(isFileJson) ||
    parts.some(({ data, mimeType }) => typeof data === 'string' && mimeType !== undefined)
  );
}

function written(piece: Piece, version: SdkVersion): object {
  if (typeof piece === 'string') return { type: 'text', text: piece };
  const { data, mediaType } = piece;
  if (version === 7) return { type: 'file', mediaType, data: { type: 'data', data } };
  if (version === 5) return { type: 'media', mediaType, data };
  return { type: mediaType.startsWith('image/') ? 'image-data' : 'file-data', mediaType, data };
}

/** What a model is told of a call: the result, what was printed, and a failing exit code. */
export function modelOutput(
  result: unknown,
  report: Report | undefined,
  version: SdkVersion,
): object {
  const { printed = '', exitCode = 0, rich = holdsMedia(result) } = report ?? {};
  if (!rich && printed === '' && exitCode === 0) {
    return { type: typeof result === 'string' ? 'text' : 'json', value: result ?? null };
  }
  const own = rich
    ? [result].flat().flatMap((item) => partsOf(item)?.map(pieceOf) ?? textOf(item))
    : [textOf(result)];
  const failure = exitCode === 0 ? '' : `The command failed with exit code ${exitCode}.`;
  // Model APIs refuse an empty text.
  const pieces = [...own, printed, failure].filter((piece) => piece !== '');
  if (pieces.every((piece) => typeof piece === 'string')) {
    return { type: failure ? 'error-text' : 'text', value: pieces.join('\n') };
  }
  return { type: 'content', value: pieces.map((piece) => written(piece, version)) };
}
