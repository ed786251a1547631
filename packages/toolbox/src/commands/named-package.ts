import { type ActionContext, ActionError } from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { unscoped } from '../bin/manifest.ts';
import { formatSource, type Package, parseSource } from '../sources/source.ts';
import { type Location, locate } from '../store/locate.ts';
import { pinIn } from '../store/shelf.ts';
import { offer } from './offer.ts';

/** The tool that `run npm:NAME` means: the one installed from that package, or else a new one. */
export async function namedPackage(
  ctx: ActionContext,
  written: string,
  yes: boolean,
): Promise<Location> {
  const source = { ...(parseSource(written, ctx.runtime) as Package), kind: 'npm' } as const;
  const name = unscoped(source.name);
  const location = locate(storesOf(ctx.runtime), name);
  if (!location) return offer(ctx, written, yes, { name, source });
  const { source: from = 'another source' } = (await pinIn(location.folder)) ?? {};
  if (`${from}@`.startsWith(`${formatSource(source)}@`)) return location;
  throw new ActionError(`the tool ${name} is installed from ${from}, and not from ${written}`, {
    code: 'no_such_tool',
    suggestions: [`Run it as ${name}, or replace it with "polyverb add ${written}".`],
  });
}
