import type { ActionContext } from '@polyverb/contracts';
import { storesOf } from '@polyverb/lib-files';
import { printableLine } from '@polyverb/lib-text';
import { install } from '../install/install.ts';
import { installFrom } from '../install/reproduce.ts';
import { isToolName } from '../manifest/manifest.ts';
import type { Wanted } from '../sources/source.ts';
import { notInstalled } from '../store/installed.ts';
import { type Location, toolName } from '../store/locate.ts';
import { Shelf } from '../store/shelf.ts';

/** Installs a tool that is to be run and is missing, if the person agrees: as pinned, as `wanted`, or by name. */
export async function offer(
  ctx: ActionContext,
  written: string,
  yes: boolean,
  wanted?: { name: string; source: Wanted },
): Promise<Location> {
  const { prompter } = ctx.command.services;
  const name = wanted?.name ?? toolName(written);
  const shelf = new Shelf(ctx);
  const pin = (await shelf.locked())?.get(name);
  const how = pin
    ? `from ${printableLine(pin.source)}, as polyverb.lock pins it`
    : wanted
      ? `from ${written}`
      : 'now';
  const message = `${name} is not installed. Install it ${how}?`;
  const question = { name: 'yes', kind: 'confirm', message, default: false } as const;
  const agreed =
    isToolName(name) && (yes || (prompter?.canAsk(ctx) && (await prompter.ask(ctx, question))));
  if (!agreed) {
    const cure = pin
      ? 'polyverb.lock pins it: run "polyverb install".'
      : `Add it with "polyverb add ${isToolName(name) ? written : 'SOURCE'}".`;
    throw notInstalled(storesOf(ctx.runtime), written, cure);
  }
  const order = { name, pin, yes, allowScripts: false, onlyTools: true };
  const { pin: added } = await (pin
    ? installFrom(ctx, shelf, [name, pin], order)
    : install(ctx, shelf, { ...order, source: wanted?.source ?? { kind: 'name', name: written } }));
  await ctx.runtime.error(
    `${printableLine(`Added ${name} ${added.version} from ${added.source}`)}\n`,
  );
  return { name, scope: shelf.store.scope, folder: shelf.folderOf(name), foreign: false };
}
