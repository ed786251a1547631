import { quote } from '@polyverb/contracts';
import { fileError } from '@polyverb/lib-files';
import { type Data, dataOf, isData, itemsOf, textsOf } from '../data.ts';
import { webUrl } from '../urls.ts';
import { locationOf, nameOf, type Reader } from './reader.ts';
import { References } from './references.ts';

/** A document that has been read. */
export interface Document {
  readonly root: Data;
  /** What errors call it. */
  readonly name: string;
  /** Absent for an object. */
  readonly url: URL | undefined;
  readonly swagger: boolean;
  readonly references: References;
}

/** Reads a document from a file, a URL or an object. */
export async function openDocument(source: unknown, reader: Reader): Promise<Document> {
  const location = (typeof source === 'string' || source instanceof URL) && locationOf(source);
  const isPath = location && typeof source === 'string' && location.protocol === 'file:';
  const name = isPath ? source : location ? nameOf(location) : 'the OpenAPI document';
  const { data, url } = location
    ? await reader.read(location, name)
    : { data: source, url: undefined };
  const version = dataOf(data).openapi ?? dataOf(data).swagger;
  if (!isData(data) || version === undefined) {
    throw fileError(name, undefined, 'it has neither the key "openapi" nor "swagger"', {
      suggestions: ['Give the OpenAPI document itself, as JSON or YAML.'],
    });
  }
  if (!/^[23](\.|$)/.test(String(version))) {
    throw fileError(name, undefined, `its version, ${quote(version)}, cannot be read`, {
      suggestions: ['Convert it to OpenAPI 3.1, 3.0 or Swagger 2.'],
    });
  }
  const swagger = String(version).startsWith('2');
  return { root: data, name, url, swagger, references: new References(data, url, reader) };
}

/** The first of a list of servers as a whole URL, with its variables at their defaults. */
export function firstServer(servers: unknown, base: URL | string | undefined): string | undefined {
  const { url, variables } = dataOf(itemsOf(servers)[0]);
  if (typeof url !== 'string') return undefined;
  const filled = url.replace(/\{(.*?)\}/g, (whole, name) =>
    String(dataOf(dataOf(variables)[name]).default ?? whole),
  );
  const found = filled.includes('{') ? undefined : webUrl(filled, base);
  return found && found.origin + found.pathname;
}

/** The document's own base URL. */
export function serverOf({ root, url, swagger }: Document): string | undefined {
  if (!swagger) return firstServer(itemsOf(root.servers).concat({ url: '/' }), url);
  const schemes = textsOf(root.schemes);
  const own = url?.protocol === 'http:' && schemes.length === 0;
  const scheme = own || (schemes.includes('http') && !schemes.includes('https')) ? 'http' : 'https';
  const origin = root.host ? `${scheme}://${root.host}` : '';
  return firstServer([{ url: `${origin}${root.basePath ?? '/'}` }], url);
}
