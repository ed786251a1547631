import type { Input, Operation, Scheme } from '../catalog.ts';
import { type Data, dataOf, prose, textsOf } from '../data.ts';
import { type Document, firstServer, serverOf } from '../document/document.ts';
import { isJson, isMediaType } from '../media-types.ts';
import { onlyReads } from '../methods.ts';
import { bodyOf, swaggerBody } from './body.ts';
import { withFields } from './names.ts';
import { type Parameter, parameterInputs } from './parameters.ts';
import type { Schemas } from './schemas.ts';
import { securityOf } from './security.ts';

/** An operation as the document has it, with every reference of its request known to be sound. */
export interface Found {
  readonly method: string;
  readonly path: string;
  readonly raw: Data;
  readonly servers: unknown;
  readonly parameters: readonly Parameter[];
}

/** The body that an operation declares, in the terms of OpenAPI 3. */
export function requestBodyOf({ raw, parameters }: Found, document: Document): Data {
  return document.swagger
    ? swaggerBody(parameters, textsOf(raw.consumes ?? document.root.consumes))
    : document.references.resolved(raw.requestBody);
}

function repliesOf(raw: Data, document: Document): Pick<Operation, 'accept' | 'enveloped'> {
  const contents = Object.entries(dataOf(raw.responses))
    .filter(([status]) => status.startsWith('2'))
    .flatMap(([, one]) => Object.entries(dataOf(document.references.resolved(one).content)));
  const produced = textsOf(raw.produces ?? document.root.produces);
  const types = [...new Set([...contents.map(([type]) => type), ...produced])].filter(isMediaType);
  const enveloped = contents.some(([, media]) => {
    const keys = Object.keys(dataOf(dataOf(dataOf(media).schema).properties));
    return keys.join() === 'ok,result,exitCode';
  });
  return {
    accept: types.find(isJson) ?? (types.join(', ') || undefined),
    enveloped: enveloped || undefined,
  };
}

function isCredential(input: Omit<Input, 'field'>, schemes: readonly Scheme[]): boolean {
  const name = input.name.toLowerCase();
  return schemes.some(
    (one) => one.kind === 'key' && one.in === input.in && one.name.toLowerCase() === name,
  );
}

/** Works out all that a command needs to know of an operation. */
export function compile(found: Found, document: Document, schemas: Schemas): Operation {
  const { method, path, raw, servers, parameters } = found;
  const security = securityOf(raw, document);
  const request = onlyReads(method) ? {} : requestBodyOf(found, document);
  const { body, inputs } = bodyOf(request, schemas, document.swagger);
  const outside = parameterInputs(path, parameters, schemas, document.swagger).filter(
    (input) => !isCredential(input, security.flat()),
  );
  return {
    method,
    path,
    description: prose(raw.description),
    server: firstServer(servers, document.url?.host ? document.url : serverOf(document)),
    inputs: withFields([...outside, ...inputs]),
    body,
    security,
    ...repliesOf(raw, document),
  };
}
