import { type Issue, ValidationError } from '@polyverb/contracts';
import { isBlob, printableLine, stringifyJson } from '@polyverb/lib-text';
import type { Body, Input, Spelling } from '../catalog.ts';
import { Judge } from '../commands/problems.ts';
import { type Data, isData } from '../data.ts';
import { isJson, isMediaType } from '../media-types.ts';
import { type Call, given, labelOf, unsendable } from './call.ts';
import { pairsOf, queryOf, textOf } from './styles.ts';

const FORM: Spelling = { style: 'form', explode: true };
const BYTES = 'application/octet-stream';

/** A body, ready to be sent. */
export interface Payload {
  readonly type: string;
  readonly content: string | Blob;
}

const propertyCalled = ({ operation }: Call, name: unknown): Input | undefined =>
  operation.inputs.find((input) => input.in === 'property' && input.name === name);

/** The whole body's value with the properties laid over it, or nothing if no body is to be sent. */
function wholeValue(call: Call, { required }: Body): unknown {
  const [[input, whole] = []] = given(call, 'body');
  const properties = given(call, 'property').map(([{ name }, value]) => [name, value]);
  if (properties.length === 0) return input ? whole : required ? {} : undefined;
  if (input && !isData(whole)) {
    throw unsendable(call, input, "must be an object, where the body's properties are given too");
  }
  return { ...(whole as Data), ...Object.fromEntries(properties) };
}

/** Throws for what is wrong with the properties together. Each alone has been checked. */
function checkWhole(call: Call, { schema }: Body, value: unknown): void {
  if (!schema) return;
  const issues = new Judge(call.api.catalog)
    .problems(schema, value)
    .flatMap(({ path, message }) => {
      const [name, ...inner] = path;
      const input = propertyCalled(call, name);
      const missing = message === 'must be given';
      if (input?.file && !missing) return [];
      const label = [input ? labelOf(call, input) : 'the body', ...(input ? inner : path)].join(
        '.',
      );
      const joint = message.startsWith('must') ? ' ' : ': ';
      const issue: Issue = {
        path: input ? [input.field, ...inner] : [],
        kind: missing ? 'missing' : 'invalid',
        message: printableLine(missing ? `${label} is required` : label + joint + message),
      };
      return issue;
    });
  if (issues.length > 0) throw new ValidationError(issues);
}

/** A declared type if it is just one, and otherwise the file's own. */
function typeOf(file: Blob, declared = ''): string {
  return isMediaType(declared) && !/[*,]/.test(declared) ? declared : file.type || BYTES;
}

type Part = readonly [name: string, content: string | Blob, type?: string];

function partsOf(name: string, value: unknown, spelling: Spelling | undefined): Part[] {
  const { mediaType } = spelling ?? {};
  const items = [value].flat();
  if (items.some(isBlob))
    return items.filter(isBlob).map((file) => [name, file, typeOf(file, mediaType)]);
  if (spelling && !mediaType) return pairsOf(name, value, spelling, (text) => text);
  if (mediaType && isJson(mediaType)) return [[name, stringifyJson(value), 'application/json']];
  return items.map((one) => [name, textOf(one), isData(one) ? 'application/json' : undefined]);
}

/** `FormData` cannot give a part a type without making a file of it. */
function multipart(parts: readonly Part[], mediaType: string): Payload {
  const boundary = `polyverb-${crypto.randomUUID()}`;
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const chunks = parts.flatMap(([name, content, type]) => {
    const file = isBlob(content) ? `; filename=${quoted((content as File).name || name)}` : '';
    const lines = [`--${boundary}`, `Content-Disposition: form-data; name=${quoted(name)}${file}`];
    if (type) lines.push(`Content-Type: ${type}`);
    return [`${lines.join('\r\n')}\r\n\r\n`, content, '\r\n'];
  });
  const content = new Blob([...chunks, `--${boundary}--\r\n`]);
  return { type: `${mediaType}; boundary=${boundary}`, content };
}

/** The body of a call's request, if it has one. */
export function payloadOf(call: Call): Payload | undefined {
  const { body } = call.operation;
  const value = body && wholeValue(call, body);
  if (!body || value === undefined) return undefined;
  checkWhole(call, body, value);
  const { kind, mediaType: type } = body;
  if (kind === 'json') return { type, content: stringifyJson(value) };
  if (isBlob(value)) return { type: typeOf(value, type), content: value };
  if (kind === 'raw' || !isData(value)) return { type, content: textOf(value) };
  const entries = Object.entries(value).map(
    ([name, one]) => [name, one, propertyCalled(call, name)?.spelling] as const,
  );
  if (kind === 'multipart')
    return multipart(
      entries.flatMap((entry) => partsOf(...entry)),
      type,
    );
  const pairs = entries.flatMap(([name, one, spelling]) => pairsOf(name, one, spelling ?? FORM));
  return { type, content: queryOf(pairs) };
}
