import { definitionError, didYouMean, quote } from '@polyverb/contracts';
import { printableLine } from '@polyverb/lib-text';
import type { Catalog, Listing } from '../catalog.ts';
import { type Data, dataOf, headline, isData, itemsOf, prose, textsOf } from '../data.ts';
import { type Document, serverOf } from '../document/document.ts';
import { onlyReads } from '../methods.ts';
import type { OpenApiOptions, OperationSummary } from '../options.ts';
import { compile, type Found, requestBodyOf } from './compile.ts';
import { claimCommandName, wordOf } from './names.ts';
import { parametersOf } from './parameters.ts';
import { Schemas } from './schemas.ts';
import { declaredSchemes } from './security.ts';

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/;

/** An operation with its name, of which nothing has been checked. */
interface Named extends OperationSummary {
  readonly group: string;
  readonly name: string;
  readonly item: Data;
}

type Skip = (what: string, reason: unknown) => void;

/** Every operation, named before any is left out, so that a name does not depend on `include`. */
async function namedOperations({ root, references }: Document, skip: Skip): Promise<Named[]> {
  const all: Omit<Named, 'name' | 'command'>[] = [];
  for (const [path, given] of Object.entries(dataOf(root.paths))) {
    const { $ref } = dataOf(given);
    if (path.startsWith('x-')) continue;
    if (typeof $ref === 'string')
      await references.fetched($ref).catch((error) => skip(path, error));
    const item = references.resolved(given);
    for (const method of Object.keys(item).filter((key) => METHOD.test(key))) {
      const raw = dataOf(item[method]);
      const operationId = typeof raw.operationId === 'string' ? raw.operationId : undefined;
      const tags = textsOf(raw.tags);
      const group = wordOf(tags[0] ?? /^(.+?)\//.exec(operationId ?? '')?.[1] ?? '');
      all.push({ method: method.toUpperCase(), path, operationId, tags, group, item });
    }
  }
  const taken = new Map(all.map(({ group }) => [group, new Set<string>()]));
  // An operation without a tag stands beside the groups.
  taken.set('', new Set(taken.keys()));
  return all.map((one) => {
    const name = claimCommandName(one, one.group, taken.get(one.group) ?? new Set());
    return { ...one, name, command: `${one.group} ${name}`.trimStart() };
  });
}

function included(all: readonly Named[], include: OpenApiOptions['include']): readonly Named[] {
  if (!include) return all;
  if (typeof include === 'function') {
    return all.filter(({ command, operationId, tags, method, path }) =>
      include({ command, operationId, tags, method, path }),
    );
  }
  const namesOf = (one: Named): string[] =>
    textsOf([one.command, one.group, one.operationId, ...one.tags]);
  const known = new Set(all.flatMap(namesOf));
  const unknown = include.find((name) => !known.has(name));
  if (unknown === undefined) {
    return all.filter((one) => namesOf(one).some((name) => include.includes(name)));
  }
  const error = definitionError(
    `include names ${quote(unknown)}, which is no tag, operationId or command of the document`,
  );
  error.suggestions = didYouMean(unknown, [...known]).map(printableLine);
  throw error;
}

/** An operation of which a request can be made. Otherwise it throws the reason. */
async function checked({ method, path, item }: Named, document: Document): Promise<Found> {
  const raw = item[method.toLowerCase()];
  if (!isData(raw)) throw new Error('it is not an object');
  if (method === 'TRACE') throw new Error('fetch cannot send TRACE');
  if (!path.startsWith('/')) throw new Error('its path does not start with a slash');
  await document.references.gather([item.parameters, raw.parameters, raw.requestBody]);
  const parameters = parametersOf([item.parameters, raw.parameters], document.references);
  const found = { method, path, raw, parameters, servers: raw.servers ?? item.servers };
  if (onlyReads(method) && requestBodyOf(found, document).required === true) {
    throw new Error(`it needs a body, which fetch cannot send with ${method}`);
  }
  return found;
}

/** Lists a document's operations. Each is worked out when it is first needed. */
export async function readCatalog(document: Document, options: OpenApiOptions): Promise<Catalog> {
  const { onWarning = console.warn, include } = options;
  const skip: Skip = (what, reason) => {
    onWarning(printableLine(`${document.name}: ${what} is left out: ${Object(reason).message}`));
  };
  const schemes = Object.entries(declaredSchemes(document));
  for (const [name, scheme] of schemes) {
    await document.references.gather(scheme).catch((error) => skip(`the scheme ${name}`, error));
  }

  const schemas = new Schemas(document.references);
  const groups = new Map<string, Listing[]>();
  for (const named of included(await namedOperations(document, skip), include)) {
    const { name, group, method, path } = named;
    const found = await checked(named, document).catch((error) => skip(`${method} ${path}`, error));
    if (!found) continue;
    const listings = groups.get(group) ?? [];
    groups.set(group, listings);
    listings.push({
      name,
      method,
      summary: headline(found.raw.summary) ?? headline(found.raw.description),
      deprecated: found.raw.deprecated === true || undefined,
      operation: () => compile(found, document, schemas),
    });
  }

  const { info, tags } = document.root;
  const descriptions = new Map(
    itemsOf(tags).map((tag) => [wordOf(String(dataOf(tag).name)), prose(dataOf(tag).description)]),
  );
  return {
    title: headline(dataOf(info).title),
    version: headline(String(dataOf(info).version ?? '')),
    server: serverOf(document),
    secured: schemes.length > 0,
    groups: Array.from(groups, ([name, listings]) => ({
      name,
      description: descriptions.get(name),
      listings: () => listings,
    })),
    definition: (ref) => schemas.definition(ref),
  };
}
