import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import { integrityOf } from '../contents/tree.ts';
import { importTool } from '../imported/install.ts';
import { importOf } from '../imported/origin.ts';
import { type Pin, samePin } from '../store/lockfile.ts';
import { readReceipt } from '../store/receipt.ts';
import type { Shelf } from '../store/shelf.ts';
import { type Installed, install, type Order } from './install.ts';

/** Installs a tool from the source that a pin records: just as it was if `order` has the pin too. */
export function installFrom(
  ctx: ActionContext,
  shelf: Shelf,
  [name, recorded]: [string, Pin],
  order: Omit<Order, 'source' | 'name'>,
): Promise<Installed> {
  return importOf(recorded.source)
    ? importTool(ctx, shelf, { name, origin: recorded, pin: order.pin })
    : install(ctx, shelf, {
        ...order,
        name,
        source: shelf.sourceOf(recorded),
        inspect: recorded.snapshot !== undefined,
      });
}

async function isInPlace(
  shelf: Shelf,
  [name, pin]: [string, Pin],
  allowScripts: boolean,
): Promise<boolean> {
  const folder = shelf.folderOf(name);
  const source = importOf(pin.source) ? undefined : shelf.sourceOf(pin);
  if (source?.kind === 'link') return (await realpath(folder)) === (await realpath(source.path));
  const receipt = await readReceipt(folder);
  if (!receipt || !samePin(receipt.pin, pin) || (allowScripts && !receipt.scripts)) return false;
  const needed = Object.entries(pin.dependencies ?? {}).filter(([, one]) => !one.optional);
  if (!needed.every(([place]) => existsSync(join(folder, place)))) return false;
  return receipt.files === (await integrityOf(folder));
}

/** Makes a project's tool exactly what its pin says, and tells whether that took any change. */
export async function reproduce(
  ctx: ActionContext,
  shelf: Shelf,
  [name, pin]: [string, Pin],
  allowScripts: boolean,
): Promise<boolean> {
  // What cannot be read is not in place.
  if (await isInPlace(shelf, [name, pin], allowScripts).catch(() => false)) return false;
  await installFrom(ctx, shelf, [name, pin], { pin, allowScripts });
  return true;
}
