import { type Command, cancelled, quote } from '@polyverb/contracts';
import { filesIn } from '@polyverb/lib-field';
import {
  discardRest,
  MAX_REQUEST_BYTES,
  refusal,
  requireShallow,
  tooLarge,
} from '@polyverb/lib-http';
import { sizeText } from '@polyverb/lib-text';
import type { Received } from '../input.ts';
import type { FetchOptions } from '../options.ts';
import { Multipart, type Part } from './multipart.ts';

/** The part that holds the input as JSON, where `{ "$file": 0 }` stands for the first file. */
const JSON_PART = '$json';

/** The most that a part of this name may hold. The schema later holds each file to its own limit. */
function limitOf({ options }: Command, name: string): number {
  const [first = ''] = name.split('.');
  const files = options
    .filter(({ field, names }) => field.name === name || [field.name, ...names].includes(first))
    .flatMap(({ field }) => filesIn(field));
  return files.length > 0
    ? Math.max(...files.map(({ maxBytes = Infinity }) => maxBytes))
    : Infinity;
}

async function readParts(request: Request, command: Command, total: number): Promise<Part[]> {
  const limits = new Map<string, number>();
  const form = new Multipart(
    request.headers.get('content-type') ?? '',
    ({ name, filename, size }) => {
      if (filename === undefined) return;
      const limit = limits.get(name) ?? limitOf(command, name);
      limits.set(name, limit);
      if (size <= limit) return;
      throw refusal(
        413,
        'limit',
        `${name} must be at most ${sizeText(limit)} (got ${quote(filename)})`,
      );
    },
  );
  const reader = request.body?.getReader();
  if (!reader) return form.end();
  try {
    if (Number(request.headers.get('content-length')) > total) throw tooLarge(total);
    let size = 0;
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      size += step.value.length;
      if (size > total) throw tooLarge(total);
      form.write(step.value);
    }
  } catch (error) {
    discardRest(reader).catch(() => {});
    throw request.signal.aborted || Object(error).code === 'ECONNRESET' ? cancelled(error) : error;
  }
  return form.end();
}

async function contentOf({ name, filename, type, chunks }: Part): Promise<string | File> {
  if (filename !== undefined) return new File(chunks, filename, { type });
  const bytes = await new Blob(chunks).arrayBuffer();
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const advice = 'If it is a file, give the part a filename: curl -F name=@path.';
    throw refusal(400, 'bad_request', `the part ${quote(name)} is not UTF-8 text`, advice);
  }
}

function fromJsonPart(json: string, files: readonly unknown[], options: FetchOptions): unknown {
  if (!files.every((file) => typeof file === 'object')) {
    throw refusal(400, 'bad_request', `beside the part ${JSON_PART}, a form may hold only files`);
  }
  let input: unknown;
  try {
    input = JSON.parse(json);
  } catch (error) {
    throw refusal(400, 'bad_request', `${JSON_PART} is not valid JSON: ${Object(error).message}`);
  }
  requireShallow(input, options);
  return JSON.parse(json, (_, one) => (Number.isInteger(one?.$file) && files[one.$file]) || one);
}

/**
 * The input in a multipart body. A form may be as much
 * larger than other requests as its fields say that their files may be.
 */
export async function readForm(
  request: Request,
  command: Command,
  options: FetchOptions,
): Promise<Received> {
  const shapes = command.fields.flatMap(filesIn);
  const declared = shapes.reduce((sum, { maxBytes = 0 }) => sum + maxBytes, 0);
  const parts = await readParts(
    request,
    command,
    options.maxRequestBytes ?? MAX_REQUEST_BYTES + declared,
  );
  const json = parts.find(({ name, filename }) => name === JSON_PART && filename === undefined);
  if (json) {
    const files = await Promise.all(parts.filter((part) => part !== json).map(contentOf));
    return { input: fromJsonPart(String(await contentOf(json)), files, options), encoding: 'json' };
  }
  // A browser sends a file input that was left empty as a file with no name and no content.
  const filled = parts.filter(({ filename, size }) => filename !== '' || size > 0);
  const pairs: [string, string][] = [];
  // The parser sorts values by their names, and hands a file on as it does a text.
  for (const part of filled) pairs.push([part.name, (await contentOf(part)) as string]);
  const { input, error } = command.service('parser').parsePairs(command, pairs);
  return { input, encoding: 'text', mistake: error };
}
