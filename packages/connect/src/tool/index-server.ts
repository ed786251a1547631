import {
  type ActionContext,
  ActionError,
  type ImportIndex,
  type ImportSource,
} from '@polyverb/contracts';
import { configOf } from '../commands/extension.ts';
import { commandNames } from '../commands/names.ts';
import type { Listing } from '../connection/listing.ts';
import { connectionsTo } from './connections.ts';

/** JSON with its keys sorted, since neither a server nor a formatter of lockfiles need keep their order. */
function canonical(data: unknown): string {
  return JSON.stringify(data, (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

async function ask(ctx: ActionContext, source: ImportSource): Promise<Listing> {
  const connection = await connectionsTo(source)(ctx);
  const { warnings, ...listing } = await connection.list(ctx).finally(() => connection.close());
  for (const warning of warnings) ctx.out.warn(warning);
  if (listing.tools.length === 0) ctx.out.warn(`the server of ${source.name} lists no tools`);
  // A server may list its tools in any order, and is the same all the same.
  return { ...listing, tools: listing.tools.toSorted((a, b) => (a.name < b.name ? -1 : 1)) };
}

function pinned(name: string, snapshot: unknown): Listing {
  const { tools } = Object(snapshot);
  if (Array.isArray(tools) && tools.every((tool) => typeof tool?.name === 'string'))
    return snapshot as Listing;
  throw new ActionError(`the snapshot of ${name} in polyverb.lock is damaged`, {
    code: 'lock_mismatch',
    suggestions: [`Pin it again with "polyverb update ${name}".`],
  });
}

/** What a server offers. With a snapshot of that, it is not started or asked. */
export async function indexServer(
  ctx: ActionContext,
  source: ImportSource,
  snapshot: unknown,
): Promise<Omit<ImportIndex, 'files'> & { listing: Listing }> {
  const listing = snapshot === undefined ? await ask(ctx, source) : pinned(source.name, snapshot);
  const { version, description, tools } = listing;
  const names = commandNames(tools.map(({ name }) => name));
  const commands = tools.map((tool, index) => {
    const { title, description = '', mutation } = configOf(tool);
    const summary = title ?? description.split('\n', 1)[0];
    return {
      path: String(names[index]?.[0]),
      description: summary,
      mutation,
      definition: canonical(tool),
    };
  });
  return {
    version,
    description,
    content: canonical(tools),
    snapshot: listing,
    commands,
    listing,
  };
}
