import { refusal } from '@polyverb/lib-http';

/** What the head of a part says. */
export interface PartHead {
  readonly name: string;
  /** Only a file has one, which may be empty. */
  readonly filename: string | undefined;
  readonly type: string;
}

/** A part that has arrived. */
export interface Part extends PartHead {
  readonly chunks: Uint8Array<ArrayBuffer>[];
  size: number;
}

const LONGEST_HEAD = 16 * 1024;
const MOST_PARTS = 10_000;
const CR = 13;
const utf8 = new TextEncoder();
const HEAD_END = utf8.encode('\r\n\r\n');

const malformed = (reason: string): Error =>
  refusal(400, 'bad_request', `the body is not valid multipart/form-data: ${reason}`);

/** Where a mark that starts with a carriage return first stands, or -1. */
function find(bytes: Uint8Array, mark: Uint8Array): number {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    let same = 1;
    while (same < mark.length && bytes[at + same] === mark[same]) same++;
    if (same === mark.length) return at;
  }
  return -1;
}

function parametersOf(header: string): Map<string, string> {
  const pairs = header.matchAll(/;\s*([\w*]+)=(?:"((?:\\"(?!;|$)|[^"])*)"|([^;\s]*))/g);
  return new Map(
    Array.from(pairs, ([, key = '', quoted, bare = '']) => [
      key.toLowerCase(),
      // Browsers escape these three with a percent sign, and older clients a quote with a backslash.
      quoted?.replace(/%(22|0D|0A)/g, decodeURIComponent).replaceAll('\\"', '"') ?? bare,
    ]),
  );
}

function headOf(bytes: Uint8Array): PartHead {
  const lines = new TextDecoder().decode(bytes).split('\r\n');
  const header = (name: string): string =>
    lines
      .find((line) => line.toLowerCase().startsWith(name))
      ?.slice(name.length)
      .trim() ?? '';
  const parameters = parametersOf(header('content-disposition:'));
  const name = parameters.get('name');
  if (name === undefined) throw malformed('a part has no name');
  return { name, filename: parameters.get('filename'), type: header('content-type:') };
}

/**
 * Reads a form chunk by chunk, so that each part can be held to a limit of its own as it grows.
 * `Request.formData()` tells of no part before it has read them all.
 */
export class Multipart {
  readonly #parts: Part[] = [];
  readonly #boundary: Uint8Array;
  /** The first boundary has no line break before it, so it is given one. */
  #unread: Uint8Array<ArrayBuffer> = utf8.encode('\r\n');
  #state: 'body' | 'head' | 'done' = 'body';
  readonly #onGrowth: (part: Part) => void;

  constructor(contentType: string, onGrowth: (part: Part) => void) {
    const boundary = parametersOf(contentType).get('boundary');
    if (!boundary || boundary.length > 200) throw malformed('its Content-Type names no boundary');
    this.#boundary = utf8.encode(`\r\n--${boundary}`);
    this.#onGrowth = onGrowth;
  }

  write(chunk: Uint8Array): void {
    if (this.#state === 'done') return;
    const joined = new Uint8Array(this.#unread.length + chunk.length);
    joined.set(this.#unread);
    joined.set(chunk, this.#unread.length);
    this.#unread = joined;
    while (this.#state === 'body' ? this.#readBody() : this.#readHead());
  }

  /** The parts, once the last chunk has been written. */
  end(): Part[] {
    if (this.#state !== 'done') throw malformed('it ends before its last boundary');
    return this.#parts;
  }

  #take(length: number, skip = 0): Uint8Array<ArrayBuffer> {
    const taken = this.#unread.subarray(0, length);
    this.#unread = this.#unread.subarray(length + skip);
    return taken;
  }

  /** Whether it came to the end of the body. */
  #readBody(): boolean {
    const { length } = this.#boundary;
    const end = find(this.#unread, this.#boundary);
    // The last bytes may be the start of a boundary.
    const bytes =
      end < 0 ? this.#take(Math.max(0, this.#unread.length - length)) : this.#take(end, length);
    const part = this.#parts.at(-1);
    if (part && bytes.length > 0) {
      part.chunks.push(bytes);
      part.size += bytes.length;
      this.#onGrowth(part);
    }
    if (end >= 0) this.#state = 'head';
    return end >= 0;
  }

  /** Whether a body follows. */
  #readHead(): boolean {
    if (String.fromCharCode(...this.#unread.subarray(0, 2)) === '--') this.#state = 'done';
    if (this.#state === 'done') return false;
    const end = find(this.#unread.subarray(0, LONGEST_HEAD), HEAD_END);
    if (end < 0 && this.#unread.length > LONGEST_HEAD) throw malformed("a part's head is too long");
    if (end < 0) return false;
    if (this.#parts.length === MOST_PARTS) throw malformed(`it has more than ${MOST_PARTS} parts`);
    this.#parts.push({ ...headOf(this.#take(end, HEAD_END.length)), chunks: [], size: 0 });
    this.#state = 'body';
    return true;
  }
}
