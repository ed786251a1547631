import type { Site } from '@polyverb/contracts';
import { exposedCommands } from '@polyverb/lib-remote';
import { type AuthOptions, webUrl } from './options.ts';

/** Where a server tells clients how to sign in. The path of the resource follows it (RFC 9728). */
export const WELL_KNOWN = '/.well-known/oauth-protected-resource';

const pathOf = (url: URL): string => url.pathname.replace(/\/$/, '');

/**
 * The name under which a client asks for a token to a path. It is the audience that fits best, since
 * behind a proxy a request does not know its public URL. An audience that is no URL cannot be one.
 */
function resourceAt({ audience }: AuthOptions, site: Site, asked: URL, path: string): string {
  const fit = (name: string): number => {
    const url = new URL(name);
    const covers = `${path}/`.startsWith(`${pathOf(url)}/`);
    return (url.host === asked.host ? 2 ** 16 : 0) + (covers ? 1 + pathOf(url).length : 0);
  };
  const [best] = [audience]
    .flat()
    .filter(webUrl)
    .sort((a, b) => fit(b) - fit(a));
  return best ?? asked.origin + (site.basePath ?? path);
}

/** The URL of the metadata that holds for a request. */
export function metadataUrl(options: AuthOptions, site: Site, request: Request): string {
  const asked = new URL(request.url);
  const resource = new URL(resourceAt(options, site, asked, pathOf(asked)));
  return resource.origin + WELL_KNOWN + pathOf(resource);
}

/** Every scope that a server's commands need. Those that cannot be built, the server reports itself. */
export async function scopesOf({ root, surface }: Site): Promise<string[]> {
  const commands = await exposedCommands(root, surface, () => {});
  return [...new Set(commands.flatMap(({ command }) => command.config.scopes ?? []))];
}

/** The protected-resource metadata that a request asks for. */
export function metadata(
  options: AuthOptions,
  site: Site,
  request: Request,
  scopes: readonly string[],
): object {
  const asked = new URL(request.url);
  const path = pathOf(asked).slice(WELL_KNOWN.length);
  return {
    resource: resourceAt(options, site, asked, path),
    resource_name: site.root.config.title ?? site.root.name,
    authorization_servers: [options.issuer],
    ...(scopes.length > 0 && { scopes_supported: scopes }),
    bearer_methods_supported: ['header'],
  };
}
