import type { Builder, Extension } from '@polyverb/contracts';
import type { Catalog, Group } from '../catalog.ts';
import { onlyReads } from '../methods.ts';
import type { OpenApiOptions } from '../options.ts';
import { checkedBaseUrl } from '../urls.ts';
import type { Api, OwnHeaders } from './api.ts';
import { defineOperation } from './operation-command.ts';

function withCommands(builder: Builder, group: Group, api: Api): Builder {
  return group.listings().reduce<Builder>((parent, listing) => {
    const { name, method, summary: description, deprecated } = listing;
    const mutation = !onlyReads(method);
    const define = (command: Builder): Builder => defineOperation(command, listing, group, api);
    // Being lazy, it is listed without being worked out.
    return parent.lazy(name, { description, deprecated, mutation }, async () => ({
      default: define,
    }));
  }, builder);
}

/** An extension with a command for each operation of a catalog. */
export function extensionOf(
  catalog: Catalog,
  options: OpenApiOptions,
  headers: OwnHeaders,
): Extension {
  const given = options.baseUrl ?? catalog.server;
  const base = given === undefined ? undefined : checkedBaseUrl(given);
  const api: Api = { catalog, options, headers, base, tokens: new Map() };
  return (builder) =>
    catalog.groups.reduce<Builder>((parent, group) => {
      if (!group.name) return withCommands(parent, group, api);
      const { name, description } = group;
      const define = (command: Builder): Builder => withCommands(command, group, api);
      return parent.lazy(name, { description }, async () => ({ default: define }));
    }, builder);
}
