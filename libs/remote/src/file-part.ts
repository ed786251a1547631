import { type Command, cancelled, type Runtime } from '@polyverb/contracts';
import { type FileJson, fromBase64, withFilesRead } from '@polyverb/lib-text';

/** A file as a part of a rich result. */
export type FilePart =
  | { readonly type: 'image' | 'audio'; readonly data: string; readonly mimeType: string }
  | {
      readonly type: 'resource';
      readonly resource: { readonly uri: string; readonly mimeType: string } & (
        | { readonly text: string }
        | { readonly blob: string }
      );
    };

const TEXTUAL = /^text\/|[/+](json|jsonl|xml|yaml|toml|octet-stream)$/;

/** Whether JSON data is a file. */
export function isFileJson(value: unknown): value is FileJson {
  const { name, type, base64, ...others } = typeof value === 'object' ? Object(value) : Object();
  const texts = [name, type, base64].every((one) => typeof one === 'string');
  return texts && Object.keys(others).length === 0;
}

function textIn(base64: string): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(
      fromBase64(base64),
    );
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** A file in the form in which a model can best use it: as an image, a sound, text or bytes. */
export function filePart({ name, type, base64 }: FileJson): FilePart {
  const mimeType = type.replace(/\s*;.*/s, '');
  const text = TEXTUAL.test(mimeType) ? textIn(base64) : undefined;
  const [kind] = mimeType.split('/');
  if (text === undefined && (kind === 'image' || kind === 'audio')) {
    return { type: kind, data: base64, mimeType };
  }
  const uri = `file:///${encodeURIComponent(name || 'result')}`;
  const body = text === undefined ? { blob: base64 } : { text };
  return { type: 'resource', resource: { uri, mimeType, ...body } };
}

/** A result with its files read, as much as `maxStreamBytes` allows. `signal` is the caller's. */
export async function readResult(
  result: unknown,
  command: Command,
  runtime?: Partial<Runtime>,
  signal?: AbortSignal,
): Promise<unknown> {
  const limit = runtime?.maxStreamBytes ?? command.runtime.maxStreamBytes ?? 64 * 2 ** 20;
  try {
    return await withFilesRead(result, limit, signal);
  } catch (error) {
    throw signal?.aborted ? cancelled(signal.reason) : error;
  }
}
