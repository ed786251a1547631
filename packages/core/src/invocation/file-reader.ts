import { type Problem, type Shape, servesRemote } from '@polyverb/contracts';
import { essenceOf, fileProblem, filesIn } from '@polyverb/lib-field';
import { fromBase64, isBlob } from '@polyverb/lib-text';
import type { Invocation } from './invocation.ts';
import { likelyExtension, typeOfName } from './media-types.ts';

type Path = Problem['path'];

/** A file that cannot be taken. */
export interface FileProblem extends Problem {
  readonly tooLarge?: boolean;
  /** The file, where there is one. */
  readonly file?: File;
}

const UNTYPED = 'application/octet-stream';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isBlob(value);

/** The member of a union that a value is meant for, if that takes a file. Text stays text if it can. */
function memberFor(members: readonly Shape[], value: unknown): Shape | undefined {
  const taking = members.filter((member) => filesIn(member).length > 0);
  const first = (...types: string[]): Shape | undefined =>
    taking.find(({ type }) => types.includes(type));
  if (Array.isArray(value)) return first('array');
  if (isRecord(value)) {
    const fits = ({ fields = [] }: Shape): boolean =>
      fields.every(
        ({ name, choices }) =>
          !(name in value) || (choices?.some((one) => one === value[name]) ?? true),
      );
    const objects = members.filter(({ type }) => type === 'object' || type === 'record');
    return ('base64' in value && first('file')) || objects.find(fits);
  }
  const staysText = members.some(
    ({ type, choices }) => type === 'string' || choices?.some((one) => one === value),
  );
  return isBlob(value) || (typeof value === 'string' && !staysText) ? first('file') : undefined;
}

/** A file from base64, a data URL, or `{ name, type, base64 }`. */
function fromJson(value: unknown): File | undefined {
  const url = typeof value === 'string' && /^data:([^,]*);base64,/.exec(value);
  const given = url ? { type: url[1], base64: value.slice(url[0].length) } : value;
  const { name, type, base64, ...others } = isRecord(given) ? given : ({ base64: given } as never);
  const texts = [name ?? '', type ?? '', base64].every((one) => typeof one === 'string');
  const bytes = texts && Object.keys(others).length === 0 && fromBase64(base64 as string);
  return bytes ? new File([bytes], String(name ?? ''), { type: String(type ?? '') }) : undefined;
}

/** The file with a name that is no path, and with the best type that can be told. */
async function labelled(
  file: Blob & { name?: string },
  { types = [] }: Shape,
  piped: boolean,
): Promise<File> {
  let name = (file.name ?? '').replace(/^.*[/\\]/s, '').replace(/^\.\.?$|\p{Cc}/gu, '');
  const stated = essenceOf(file.type) === UNTYPED ? '' : essenceOf(file.type);
  // Without this, `types` would refuse nearly all that is piped in, or sent as base64 alone.
  if (types.length > 0 && !stated && (piped || !name)) {
    const extension = await likelyExtension(file, types);
    if (extension) name = (name || 'file') + extension;
  }
  const [only = UNTYPED] =
    types.length === 1 && /^[^.*]+\/[^*]+$/.test(types[0] ?? '') ? types : [];
  const type = stated || (typeOfName(name) ?? only);
  return new File([file], name, { type, lastModified: (file as File).lastModified });
}

/** Turns what stands for a file in one value into a `File`. */
export class FileReader {
  readonly problems: FileProblem[] = [];
  readonly #ctx: Invocation;
  readonly #takesPaths: boolean;

  /** With `takesPaths` a text names a file on this machine. Otherwise it is a file's content. */
  constructor(ctx: Invocation, takesPaths: boolean) {
    this.#ctx = ctx;
    this.#takesPaths = takesPaths;
  }

  /** A decoded value, with a `File` wherever its shape has one. */
  async read(shape: Shape | undefined, value: unknown, path: Path): Promise<unknown> {
    if (!shape || value === undefined || value === null || filesIn(shape).length === 0)
      return value;
    if (shape.type === 'file') return this.#file(shape, value, path);
    if (shape.members) return this.read(memberFor(shape.members, value), value, path);
    const isList = Array.isArray(value);
    if (shape.type === 'stream' || !(isList || isRecord(value)) || value instanceof Set)
      return value;
    const copy = isList ? [...value] : { ...value };
    for (const [key, one] of Object.entries(copy)) {
      const inner = shape.item ?? shape.fields?.find(({ name }) => name === key);
      Reflect.set(copy, key, await this.read(inner, one, [...path, isList ? Number(key) : key]));
    }
    return copy;
  }

  async #file(shape: Shape, value: unknown, path: Path): Promise<unknown> {
    // A file from code is for the schema alone to judge, in its author's words.
    if (isBlob(value) && !this.#ctx.remote) return value;
    const found = await this.#find(shape, value);
    if (!isBlob(found)) return void this.problems.push({ path, ...found });
    const file = await labelled(found, shape, value === '-');
    const message = fileProblem(file, shape);
    const tooLarge = file.size > (shape.maxBytes ?? Infinity);
    const untold = !tooLarge && file.type === UNTYPED;
    const cure = this.#takesPaths
      ? 'Give the path of a file whose extension tells its type.'
      : 'Send it with its type, or with a name whose extension tells it.';
    if (message) {
      this.problems.push({ path, message, tooLarge, file, ...(untold && { suggestions: [cure] }) });
    }
    return file;
  }

  async #find({ maxBytes }: Shape, value: unknown): Promise<Blob | Omit<Problem, 'path'>> {
    const { command, runtime } = this.#ctx;
    if (isBlob(value)) return value;
    if (typeof value === 'string' && this.#takesPaths) {
      const opened = await command.service('host').openFile?.(value, runtime, maxBytes);
      return typeof opened === 'object'
        ? opened
        : { message: opened ?? 'no file can be opened here' };
    }
    const sending = this.#ctx.surface === 'http' ? 'as multipart/form-data, or ' : '';
    const advice = servesRemote(this.#ctx)
      ? `Send its content ${sending}as { "name", "type", "base64" }. A path is never read.`
      : 'Give a File, or { name, type, base64 }. Only a command line takes a path.';
    return fromJson(value) ?? { message: 'must be a file', suggestions: [advice] };
  }
}

/** The reason to refuse what a person answered for a field that takes files. */
export async function checkAnswer(
  ctx: Invocation,
  field: Shape,
  value: unknown,
): Promise<string | undefined> {
  const reader = new FileReader(ctx, !servesRemote(ctx));
  await reader.read(field, value, []);
  return reader.problems[0]?.message;
}
