import type { JsonSchema } from '@polyverb/contracts';
import { essenceOf } from '@polyverb/lib-field';
import type { Body, Input } from '../catalog.ts';
import { type Data, dataOf, isData, prose, textsOf } from '../data.ts';
import { isJson, isMediaType, isText } from '../media-types.ts';
import { type Parameter, spellingOf } from './parameters.ts';
import type { Schemas } from './schemas.ts';

type Unnamed = Omit<Input, 'field'>;

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** The body of a Swagger 2 operation, as OpenAPI 3 would have it. */
export function swaggerBody(parameters: readonly Parameter[], consumes: readonly string[]): Data {
  const whole = parameters.find((one) => one.in === 'body');
  if (whole) {
    const types = consumes.length > 0 ? consumes : ['application/json'];
    return { ...whole, content: Object.fromEntries(types.map((type) => [type, whole])) };
  }
  const fields = parameters.filter((one) => one.in === 'formData');
  if (fields.length === 0) return {};
  const properties = Object.fromEntries(fields.map((one) => [one.name, one]));
  const required = fields.filter((one) => one.required === true).map(({ name }) => name);
  const multipart =
    fields.some(({ type }) => type === 'file') ||
    (consumes.includes(MULTIPART) && !consumes.includes(FORM));
  const media = { schema: { properties, required }, encoding: properties };
  return { required: required.length > 0, content: { [multipart ? MULTIPART : FORM]: media } };
}

function isFile(raw: unknown, schemas: Schemas): boolean {
  return schemas
    .parts(raw)
    .some(
      ({ type, format, contentMediaType: media, contentEncoding }) =>
        type === 'file' ||
        format === 'binary' ||
        (typeof media === 'string' && !contentEncoding && !isJson(media)),
    );
}

function filesOf(raw: unknown, schemas: Schemas): Input['file'] {
  if (isFile(raw, schemas)) return 'one';
  return schemas.parts(raw).some(({ items }) => isFile(items, schemas)) ? 'many' : undefined;
}

/** Every property that a body may have, with each schema that it has in a part or a variant. */
function propertiesOf(raw: unknown, schemas: Schemas): Map<string, unknown[]> {
  const found = new Map<string, unknown[]>();
  for (const { properties } of schemas.parts(raw, true)) {
    for (const [name, one] of Object.entries(dataOf(properties))) {
      found.set(name, [...(found.get(name) ?? []), one]);
    }
  }
  return new Map([...found].filter(([, all]) => !all.some((one) => schemas.isReadOnly(one))));
}

function kindOf(type: string, schema: unknown, schemas: Schemas): Body['kind'] {
  const essence = essenceOf(type);
  if (essence === FORM) return 'form';
  if (essence.startsWith('multipart/')) return 'multipart';
  const any = essence === '*/*' && isData(schema);
  return (any || isJson(type)) && !isFile(schema, schemas) ? 'json' : 'raw';
}

/** The media type to send: one that carries files, and otherwise the one that keeps most types. */
function choose(content: Data, schemas: Schemas): [string, Body['kind'], Data] | undefined {
  const offers = Object.entries(content)
    .filter(([type]) => isMediaType(type))
    .map(([type, one]): [string, Body['kind'], Data] => {
      const media = dataOf(one);
      return [type, kindOf(type, media.schema, schemas), media];
    });
  const rank = ([type, kind, { schema }]: (typeof offers)[number]): number => {
    const properties = kind === 'multipart' ? [...propertiesOf(schema, schemas).values()] : [];
    if (properties.flat().some((one) => filesOf(one, schemas))) return -1;
    // Documents list JSON Patch beside other JSON under one schema, which is then not its list of steps.
    const isPatch = essenceOf(type) === 'application/json-patch+json';
    return ['json', 'patch', 'form', 'multipart', 'raw'].indexOf(isPatch ? 'patch' : kind);
  };
  return offers.sort((a, b) => rank(a) - rank(b))[0];
}

/** One schema for a property that has several. The check of the whole body tells them apart. */
function either(all: readonly JsonSchema[]): JsonSchema {
  const demands = all.map(({ description, default: _, ...rest }) => JSON.stringify(rest));
  const distinct = all.filter((_, at) => demands.indexOf(demands[at] ?? '') === at);
  const telling = distinct.filter(
    (one) => one.type || one.$ref || one.enum || one.anyOf || one.allOf,
  );
  const { description } = all.find((one) => one.description) ?? {};
  return { ...(telling.length > 1 ? { anyOf: telling } : (telling[0] ?? all[0])), description };
}

/** An operation's body and its inputs: one for each property, and one for what those cannot say. */
export function bodyOf(
  request: Data,
  schemas: Schemas,
  swagger: boolean,
): { body?: Body; inputs: Unnamed[] } {
  const chosen = choose(dataOf(request.content), schemas);
  if (!chosen) return { inputs: [] };
  const [type, kind, { schema: raw, encoding }] = chosen;
  const required = request.required === true;
  const mediaType = kind === 'json' && type.includes('*') ? 'application/json' : type;
  const body = { kind, mediaType, required };
  const parts = schemas.parts(raw, true);
  const description = prose(request.description) ?? `The body of the request, as ${mediaType}`;
  const whole = { name: 'body', in: 'body', required } as const;

  if (kind === 'raw') {
    const text =
      isText(type) && !isFile(raw, schemas) && parts.some((one) => one.type === 'string');
    const schema = { ...(text && schemas.convert(raw)), description };
    return { body, inputs: [{ ...whole, schema, file: text ? undefined : 'one' }] };
  }
  const properties = propertiesOf(raw, schemas);
  const closed = parts.some((one) => one.properties && one.additionalProperties === false);
  if (properties.size === 0 && !closed) {
    const typed = parts.some((one) => one.type || one.items || one.enum || 'const' in one);
    const type = kind === 'json' ? ['object', 'array', 'string', 'number'] : 'object';
    const schema = { ...(!typed && { type }), ...schemas.convert(raw) };
    return { body, inputs: [{ ...whole, schema: { ...schema, description } }] };
  }

  const open = parts.some(
    (one) =>
      one.additionalProperties ||
      one.patternProperties ||
      (one.type && ![one.type].flat().includes('object')) ||
      textsOf(one.required).some((name) => !parts.some((part) => name in dataOf(part.properties))),
  );
  const needed = schemas.parts(raw).flatMap((one) => textsOf(one.required));
  const inputs = Array.from(properties, ([name, all]): Unnamed => {
    const style = dataOf(dataOf(encoding)[name]);
    const spelled = kind === 'form' || Object.keys(style).length > 0;
    return {
      name,
      in: 'property',
      required: required && needed.includes(name),
      schema: either(all.map((one) => schemas.convert(one))),
      file: kind === 'multipart' ? filesOf(all[0], schemas) : undefined,
      spelling: spelled ? partSpelling(style, kind, swagger) : undefined,
    };
  });
  const rest = {
    type: ['object', 'array'],
    description: 'The body as JSON, for what the other options cannot say',
  };
  if (open) inputs.push({ ...whole, required: false, schema: rest });
  return { body: { ...body, schema: schemas.convert(raw) }, inputs };
}

/** In a multipart body, a property that names no style is written by its media type. */
function partSpelling(raw: Data, kind: Body['kind'], swagger: boolean): Input['spelling'] {
  const spelling = spellingOf(raw, 'query', swagger);
  const styled = swagger || 'style' in raw || 'explode' in raw;
  if (styled) return { ...spelling, mediaType: undefined };
  return kind === 'form' || spelling.mediaType ? spelling : undefined;
}
