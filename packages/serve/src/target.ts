import { quote, RoutingError } from '@polyverb/contracts';
import { refusal } from '@polyverb/lib-http';

/** What a request's URL asks for. */
export interface Target {
  /** The segments of the path below the base path, decoded. */
  readonly words: readonly string[];
  /** Without its `?`. */
  readonly query: string;
  /** Why the path can be no command's name, though a declared route may take it. */
  readonly mistake?: RoutingError;
}

function decode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    throw refusal(400, 'bad_request', `${quote(text)} in the URL is not percent-encoded UTF-8`);
  }
}

/** A request's path and query, as they were written. It is cheaper than parsing the URL again. */
export function splitUrl({ url }: Request): { path: string; query: string } {
  const start = url.indexOf('/', url.indexOf('//') + 2);
  const fragment = url.indexOf('#');
  const end = fragment < 0 ? url.length : fragment;
  const mark = url.indexOf('?');
  return mark < 0 || mark > end
    ? { path: url.slice(start, end), query: '' }
    : { path: url.slice(start, mark), query: url.slice(mark + 1, end) };
}

/** Reads a request's URL. It throws for one outside the base path. */
export function targetOf(request: Request, basePath: string): Target {
  const { path, query } = splitUrl(request);
  if (path !== basePath && !path.startsWith(`${basePath}/`)) {
    throw new RoutingError(`there is nothing at ${quote(path)}`, {
      suggestions: [`Every route starts with ${basePath}.`],
    });
  }
  const words = path.slice(basePath.length).split('/').filter(Boolean).map(decode);
  // A command's path is joined by spaces, so one inside a segment would be a second spelling.
  if (words.some((word) => word.includes(' '))) {
    const mistake = new RoutingError(`there is nothing at ${quote(path)}`, {
      suggestions: ['Separate the words of a command with slashes.'],
    });
    return { words, query, mistake };
  }
  return { words, query };
}

/** The pairs of a query. Bytes that are not UTF-8 are refused, where others would garble them. */
export function queryPairs(query: string): [string, string][] {
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const text = pair.replaceAll('+', ' ');
      const mark = text.indexOf('=');
      if (mark < 0) return [decode(text), ''];
      return [decode(text.slice(0, mark)), decode(text.slice(mark + 1))];
    });
}

/** The route of a command's path: `users list` is `/users/list`. */
export function routeOf(path: string): string {
  return `/${path.split(' ').map(encodeURIComponent).join('/')}`;
}
