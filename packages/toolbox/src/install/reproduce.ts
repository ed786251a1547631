import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import { integrityOf } from '../contents/tree.ts';
import { type Pin, samePin } from '../store/lockfile.ts';
import { readReceipt } from '../store/receipt.ts';
import type { Shelf } from '../store/shelf.ts';
import { install, type Order } from './install.ts';

async function isInPlace(folder: string, { source, pin, allowScripts }: Order): Promise<boolean> {
  if (source.kind === 'link') return (await realpath(folder)) === (await realpath(source.path));
  const receipt = await readReceipt(folder);
  if (!receipt || !samePin(receipt.pin, pin) || (allowScripts && !receipt.scripts)) return false;
  const needed = Object.entries(pin?.dependencies ?? {}).filter(([, one]) => !one.optional);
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
  const order = { source: shelf.sourceOf(pin), name, pin, allowScripts };
  // What cannot be read is not in place.
  if (await isInPlace(shelf.folderOf(name), order).catch(() => false)) return false;
  await install(ctx, shelf, order);
  return true;
}
