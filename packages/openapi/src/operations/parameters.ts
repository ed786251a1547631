import { quote } from '@polyverb/contracts';
import type { Input, Spelling } from '../catalog.ts';
import { type Data, dataOf, itemsOf, prose } from '../data.ts';
import type { References } from '../document/references.ts';
import type { Schemas } from './schemas.ts';

/** A parameter that has the keys which every one needs. */
export type Parameter = Data & { readonly name: string; readonly in: string };

const PLACES = ['path', 'query', 'header', 'cookie', 'body', 'formData'];
const STYLES = [
  'simple',
  'label',
  'matrix',
  'form',
  'spaceDelimited',
  'pipeDelimited',
  'deepObject',
];
const COLLECTION_STYLES: Data = {
  ssv: 'spaceDelimited',
  tsv: 'tabDelimited',
  pipes: 'pipeDelimited',
};

/** The headers that follow from the request itself, or from its credentials. */
const OWN_HEADERS = /^(accept|content-type|authorization|content-length|host)$/i;

/** Whether a text can name a header or a cookie. */
export const isToken = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name);

/** The parameters of some lists, of which a later one replaces an earlier. It throws for a bad one. */
export function parametersOf(lists: readonly unknown[], references: References): Parameter[] {
  const found = new Map<string, Parameter>();
  for (const list of lists) {
    if (list && !Array.isArray(list)) throw new Error('its parameters are not a list');
    for (const one of itemsOf(list)) {
      const parameter = references.resolved(one);
      const { name, in: place, style } = parameter;
      if (typeof name !== 'string') throw new Error('one of its parameters has no name');
      const fault =
        (!PLACES.includes(place as string) && 'has no known "in"') ||
        (style && !STYLES.includes(style as string) && 'has no known "style"') ||
        (place === 'header' && !isToken(name) && 'cannot name a header');
      if (fault) throw new Error(`its parameter ${quote(name)} ${fault}`);
      found.set(
        `${place} ${place === 'header' ? name.toLowerCase() : name}`,
        parameter as Parameter,
      );
    }
  }
  return [...found.values()];
}

/** How a parameter, or a property of a form, is written. */
export function spellingOf(raw: Data, place: string, swagger: boolean): Spelling {
  const usual = place === 'path' || place === 'header' ? 'simple' : 'form';
  if (swagger) {
    const format = String(raw.collectionFormat);
    const style = Object.hasOwn(COLLECTION_STYLES, format) ? COLLECTION_STYLES[format] : usual;
    return { style: String(style), explode: format === 'multi' };
  }
  const style = typeof raw.style === 'string' ? raw.style : usual;
  const [mediaType = raw.contentType] = Object.keys(dataOf(raw.content));
  return {
    style,
    explode: typeof raw.explode === 'boolean' ? raw.explode : style === 'form',
    allowReserved: (raw.allowReserved === true && place === 'query') || undefined,
    mediaType: typeof mediaType === 'string' ? mediaType : undefined,
  };
}

function inputOf(parameter: Parameter, schemas: Schemas, swagger: boolean): Omit<Input, 'field'> {
  const [content] = Object.values(dataOf(parameter.content));
  const given = parameter.schema ?? dataOf(content).schema;
  const schema = schemas.convert(given ?? (swagger ? parameter : { type: 'string' }));
  const description = prose(parameter.description);
  if (description) schema.description = description;
  if (parameter.deprecated === true) schema.deprecated = true;
  return {
    name: parameter.name,
    in: parameter.in as Input['in'],
    required: parameter.in === 'path' || parameter.required === true,
    schema,
    spelling: spellingOf(parameter, parameter.in, swagger),
  };
}

/** The inputs outside the body. Those of the path are the ones that it names, in its order. */
export function parameterInputs(
  path: string,
  parameters: readonly Parameter[],
  schemas: Schemas,
  swagger: boolean,
): Omit<Input, 'field'>[] {
  const named = new Set(Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name = '']) => name));
  const inPath = Array.from(
    named,
    (name) =>
      parameters.find((one) => one.in === 'path' && one.name === name) ??
      ({ name, in: 'path', type: 'string' } as Parameter),
  );
  const others = parameters.filter(({ name, in: place }) =>
    place === 'header' ? !OWN_HEADERS.test(name) : place === 'query' || place === 'cookie',
  );
  return [...inPath, ...others].map((parameter) => inputOf(parameter, schemas, swagger));
}
