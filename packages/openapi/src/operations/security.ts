import type { Scheme } from '../catalog.ts';
import { type Data, dataOf, itemsOf, textsOf } from '../data.ts';
import type { Document } from '../document/document.ts';
import { wordOf } from './names.ts';
import { isToken } from './parameters.ts';

/** The security schemes that a document declares, by name. */
export function declaredSchemes({ root, swagger }: Document): Data {
  return dataOf(swagger ? root.securityDefinitions : dataOf(root.components).securitySchemes);
}

/** The ways to meet one declared scheme. Whoever has a token already can use it for any flow. */
function waysOf(raw: Data, scopes: readonly string[], field: string): Scheme[] {
  const { type, name, in: place, flow } = raw;
  const scheme = String(type === 'http' ? raw.scheme : type).toLowerCase();
  if (scheme === 'basic' || scheme === 'bearer') return [{ kind: scheme }];
  if (type === 'apiKey' && typeof name === 'string') {
    const fits = place === 'query' || place === 'cookie' || (place === 'header' && isToken(name));
    return fits ? [{ kind: 'key', in: place, name, field }] : [];
  }
  if (type !== 'oauth2' && type !== 'openIdConnect') return [];
  const { tokenUrl } = flow === 'application' ? raw : dataOf(dataOf(raw.flows).clientCredentials);
  const client: Scheme[] =
    typeof tokenUrl === 'string' ? [{ kind: 'client', tokenUrl, scopes }] : [];
  return [{ kind: 'bearer' }, ...client];
}

/** The alternatives for signing in to an operation. A scheme that is not known is passed over. */
export function securityOf(operation: Data, document: Document): Scheme[][] {
  const declared = new Map(
    Object.entries(declaredSchemes(document)).map(([name, one]) => [
      name,
      document.references.resolved(one),
    ]),
  );
  const keys = [...declared.keys()].filter((name) => declared.get(name)?.type === 'apiKey');
  const fieldOf = (name: string): string => {
    if (keys.length === 1) return 'auth-api-key';
    const word = wordOf(name).replace(/[^a-z\d-]/g, '');
    const clashes = !word || keys.filter((key) => wordOf(key) === word).length > 1;
    return `auth-api-key-${clashes ? keys.indexOf(name) + 1 : word}`;
  };
  // Many documents declare a scheme, and forget to say where it holds.
  const any = [...declared.keys()].map((name) => ({ [name]: [] }));
  return itemsOf(operation.security ?? document.root.security ?? any)
    .flatMap((requirement) =>
      Object.entries(dataOf(requirement))
        .map(([name, scopes]) => waysOf(declared.get(name) ?? {}, textsOf(scopes), fieldOf(name)))
        .filter((ways) => ways.length > 0)
        .reduce<Scheme[][]>(
          // Two schemes that both need `Authorization` cannot be met in two ways at once.
          (all, ways) =>
            all.flatMap((some) =>
              ways[0]?.kind !== 'key' && some.some(({ kind }) => kind !== 'key')
                ? [some]
                : ways.map((way) => [...some, way]),
            ),
          [[]],
        ),
    )
    .filter((schemes) => schemes.length > 0);
}
