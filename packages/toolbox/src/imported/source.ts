import { dirname, resolve } from 'node:path';
import {
  ActionError,
  type Awaitable,
  type Importer,
  type Importers,
  type ImportKind,
  type ImportSource,
} from '@polyverb/contracts';
import { isUrl, type Settings, VARIABLE, variablesOf } from './origin.ts';

/** The importer of a kind, which the program must have. */
export function importerOf({ kinds }: Importers, kind: ImportKind): Awaitable<Importer> {
  const load = kinds[kind];
  if (load) return load();
  const name = kind === 'mcp' ? 'connect' : kind;
  throw new ActionError(`this program cannot import a tool with --${kind}`, {
    code: 'bad_tool',
    suggestions: [`Give withImporters() the importer of @polyverb/${name}.`],
  });
}

/** A recorded source as its importer gets it. `store` is the folder in which its tool is kept. */
export function sourceOf(
  name: string,
  origin: Settings & { kind: ImportKind; location: string },
  store: string,
): ImportSource {
  const { kind, location, baseUrl, headers = {} } = origin;
  const project = dirname(store);
  const isPath = kind === 'openapi' && !isUrl(location);
  return {
    name,
    location: isPath ? resolve(project, location) : location,
    cwd: resolve(project, origin.cwd ?? ''),
    baseUrl,
    async access(ctx) {
      const { environmentFor } = await import('../launch/environment.ts');
      const needed = variablesOf(origin).map((name) => ({ name, required: true, secret: true }));
      const { env, secrets } = await environmentFor(ctx, { name, env: needed }, ctx.runtime.env);
      const filled = Object.entries(headers).map(([header, value]) => [
        header,
        value.replace(VARIABLE, (_, variable) => env[variable] ?? ''),
      ]);
      return { env, secrets, headers: Object.fromEntries(filled) };
    },
  };
}
