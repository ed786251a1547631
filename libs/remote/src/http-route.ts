import { type Command, didYouMean, holdsSecret, quote } from '@polyverb/contracts';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const KEYS = ['method', 'path', 'status'];

/** The field that a segment such as `{id}` stands for. */
export const variableOf = (segment: string): string | undefined =>
  /^\{([^{}]+)\}$/.exec(segment)?.[1];

function* pathMistakes({ fields }: Command, path: string): Iterable<string> {
  if (typeof path !== 'string' || !path.startsWith('/') || /[?#]/.test(path)) {
    yield `http.path must be a path such as "/tasks/{id}" (got ${quote(path)})`;
    return;
  }
  if (/^\/_(health|help|schema|openapi|docs)(\/|$)/.test(path)) yield `${path} is a built-in route`;
  const seen = new Set<string>();
  for (const segment of path.split('/')) {
    const name = variableOf(segment);
    if (name === undefined) {
      if (/[{}]|^[:*]/.test(segment)) {
        yield `a variable of http.path is a whole segment, such as {id} (got ${quote(segment)})`;
      }
      continue;
    }
    const field = fields.find((one) => one.name === name);
    const guess = didYouMean(
      name,
      fields.map((one) => one.name),
    );
    if (!field) yield [`http.path has {${name}}, which is no field.`, ...guess].join(' ');
    else if (holdsSecret(field)) yield `http.path has {${name}}, which is a secret`;
    else if (seen.has(name)) yield `http.path has {${name}} twice`;
    seen.add(name);
  }
}

/** What is wrong with the route that a command declares. */
export function* routeMistakes(command: Command): Iterable<string> {
  const { http, mutation } = command.config;
  if (http === undefined) return;
  if (typeof http !== 'object' || Object.keys(Object(http)).some((key) => !KEYS.includes(key))) {
    yield 'http takes { method, path, status }, and nothing else';
    return;
  }
  const { method, path, status = 200 } = Object(http);
  if (!command.runnable) yield 'http gives a route to a command that has no action';
  if (method !== undefined && !METHODS.includes(method)) {
    yield `http.method must be one of ${METHODS.join(', ')} (got ${quote(method)})`;
  }
  if (method === 'GET' && mutation)
    yield 'a mutation cannot take GET, which a link or a crawler sends';
  if (!Number.isInteger(status) || status < 200 || status > 299) {
    yield `http.status must be from 200 to 299 (got ${quote(status)})`;
  } else if (command.streams && (status === 204 || status === 205)) {
    yield `the status ${status} has no body, so it cannot carry a stream`;
  }
  if (path !== undefined) yield* pathMistakes(command, path);
}
