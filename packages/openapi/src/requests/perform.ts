import { isStream } from '@polyverb/lib-field';
import { foreignResult } from '@polyverb/lib-text';
import { isData } from '../data.ts';
import { webUrl } from '../urls.ts';
import type { Call, Outgoing } from './call.ts';
import { type Answer, exchange, movedTo } from './exchange.ts';
import { outgoingOf } from './outgoing.ts';
import { resultOf } from './result.ts';
import { Signer } from './signer.ts';

/** The page that a `Link` header calls the next. */
function nextPage({ response, request }: Answer): URL | undefined {
  const links = response.headers.get('link')?.matchAll(/<([^>]*)>((?:"[^"]*"|[^,"])*)/g) ?? [];
  for (const [, target = '', parameters = ''] of links) {
    const [, relations = ''] = /;\s*rel\s*=\s*("[^"]*"|[^;\s]*)/i.exec(parameters) ?? [];
    if (/(^|["\s])next($|["\s])/i.test(relations)) return webUrl(target, request.url);
  }
  return undefined;
}

/** The items of a page: a list, or the only list in an object. Any other page is one item. */
function itemsOf(page: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  if (isStream(page)) return page;
  const lists = isData(page) ? Object.values(page).filter(Array.isArray) : [];
  return (lists.length === 1 && lists[0]) || (page === undefined ? [] : [page]);
}

async function* allPages(call: Call, signer: Signer, first: Outgoing): AsyncGenerator<unknown> {
  const visited = new Set<string>();
  for (let request = first; !visited.has(request.url.href); ) {
    visited.add(request.url.href);
    const answer = await exchange(call, signer, request);
    yield* itemsOf(await resultOf(call, answer));
    const next = nextPage(answer);
    if (next) request = movedTo(signer.withoutKeys(next), answer.request);
  }
}

async function* foreignItems(call: Call, items: AsyncIterable<unknown>): AsyncGenerator<unknown> {
  for await (const item of items) yield foreignResult(call.ctx, item);
}

/** The action of an operation's command. */
export async function perform(call: Call): Promise<unknown> {
  const request = outgoingOf(call);
  const signer = new Signer(call);
  const result = call.args['all-pages']
    ? allPages(call, signer, request)
    : await resultOf(call, await exchange(call, signer, request));
  if (isStream(result) && Symbol.asyncIterator in result) return foreignItems(call, result);
  return foreignResult(call.ctx, result);
}
