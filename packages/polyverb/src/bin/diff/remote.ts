import type { ManifestCommand } from '@polyverb/contracts';
import { toolName } from '@polyverb/lib-remote';
import { breaking, type Change, compareNames, type Pair, safe, without } from './change.ts';

function toolsOf(command: ManifestCommand): string[] {
  const { expose, resource, prompt, tool = !resource && !prompt } = command;
  const name = toolName(command);
  const published = [
    expose.mcp && tool && `MCP tool ${name}`,
    expose.mcp && prompt && `MCP prompt ${name}`,
    expose.mcp && resource && `MCP resource ${resource}`,
    expose.ai && `AI SDK tool ${name}`,
  ];
  return published.filter((one) => typeof one === 'string');
}

/** The routes of a command that is called by `calledAs`, which its own route does not follow. */
function routesOf({ expose, http, mutation, path }: ManifestCommand, calledAs: string): string[] {
  if (!expose.http) return [];
  const named = `/${calledAs.replaceAll(' ', '/')}`;
  const routes = [`POST ${named}`, ...(mutation ? [] : [`GET ${named}`])];
  if (!http) return routes;
  const segments = (http.path?.split('/') ?? path.split(' ')).filter(Boolean);
  const method = http.method ?? (mutation === false ? 'GET' : 'POST');
  return [...new Set([...routes, `${method} /${segments.join('/')}`])];
}

/** What changed for callers over MCP, REST and the AI SDK. */
export function* compareRemote([before, after]: Pair<ManifestCommand>): Iterable<Change> {
  yield* compareNames('tool', [toolsOf(before), toolsOf(after)], (tool) => `the ${tool}`);
  // The route from a name follows an alias, so a renamed command still answers at its old name.
  const routes = [routesOf(before, before.path), routesOf(after, before.path)] as const;
  yield* compareNames('route', routes, (route) => `the route ${route}`);
  const [was = 200, now = 200] = [before.http?.status, after.http?.status];
  const answers = before.expose.http && after.expose.http;
  if (answers && before.http && after.http && was !== now) {
    yield breaking('route', `its route now answers with ${now} (before: ${was})`);
  }
  if (!Object.values(before.expose).includes(true)) return;
  if (!before.background !== !after.background) {
    yield breaking('result', `remote callers ${after.background ? 'now' : 'no longer'} get a job`);
  }
  for (const scope of without(after.scopes, before.scopes)) {
    yield breaking('scope', `remote callers now need the scope ${scope}`);
  }
  for (const scope of without(before.scopes, after.scopes)) {
    yield safe('scope', `remote callers no longer need the scope ${scope}`);
  }
}
