import { PolyverbError, type Stdin, ValidationError } from '@polyverb/contracts';

/** Some shells pipe UTF-16, always with a byte-order mark. */
function decoderFor([first, second]: Uint8Array): InstanceType<typeof TextDecoder> {
  const mark = `${first} ${second}`;
  const encoding = mark === '255 254' ? 'utf-16le' : mark === '254 255' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true });
}

/** Piped input as pieces of text, none of them empty. */
export async function* textOf(stdin: Stdin): AsyncGenerator<string, void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head: Uint8Array = new Uint8Array();
  const decode = (bytes: Uint8Array, more: boolean): string => {
    if (!decoder) {
      head = Buffer.concat([head, bytes]);
      if (more && head.length < 2) return '';
    }
    const unread = decoder ? bytes : head;
    decoder ??= decoderFor(head);
    try {
      return decoder.decode(unread, { stream: more });
    } catch (cause) {
      const suggestions = ['Convert it to UTF-8 first, with iconv for example.'];
      throw new ValidationError('the piped input is not UTF-8 text', { suggestions, cause });
    }
  };
  for await (const chunk of typeof stdin === 'string' ? [stdin.replace(/^\uFEFF/, '')] : stdin) {
    const text = typeof chunk === 'string' ? chunk : decode(chunk, true);
    if (text) yield text;
  }
  const rest = decode(new Uint8Array(), false);
  if (rest) yield rest;
}

function tooLarge(what: string, limit: number, otherwise = ''): PolyverbError {
  return new PolyverbError(`${what} is larger than the limit of ${limit} bytes`, {
    code: 'limit',
    suggestions: [`Raise maxStdinBytes with .runtime()${otherwise}.`],
  });
}

/** The whole text. */
export async function wholeText(pieces: AsyncIterable<string>, limit: number): Promise<string> {
  let text = '';
  let bytes = 0;
  for await (const piece of pieces) {
    bytes += Buffer.byteLength(piece);
    if (bytes > limit) throw tooLarge('the piped input', limit, ', or read it with field.stream()');
    text += piece;
  }
  return text;
}

const withoutReturn = (line: string): string => (line.endsWith('\r') ? line.slice(0, -1) : line);

/** The lines of a text, without their endings. Only the line that is being read is held. */
export async function* linesOf(
  pieces: AsyncIterable<string>,
  limit: number,
): AsyncGenerator<string, void> {
  let unfinished = '';
  for await (const piece of pieces) {
    let start = 0;
    for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', start)) {
      yield withoutReturn(unfinished + piece.slice(start, end));
      unfinished = '';
      start = end + 1;
    }
    unfinished += piece.slice(start);
    if (unfinished.length > limit) throw tooLarge('a line of the piped input', limit);
  }
  if (unfinished) yield withoutReturn(unfinished);
}
