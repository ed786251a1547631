import { realpath } from 'node:fs/promises';
import { posix } from 'node:path';
import type { ActionContext } from '@polyverb/contracts';
import type { JsonNode } from '../json-file.ts';
import type { ToolManifest } from '../manifest/manifest.ts';
import { portable } from '../paths.ts';
import type { Obtained } from '../sources/obtain.ts';
import { type Bundled, bundleIn } from './bundle.ts';
import { Ignored } from './ignored.ts';
import { publishedBy } from './published.ts';
import { type Filter, filesIn } from './tree.ts';

/** A tool's source, with what it says of itself. */
export interface Described extends Obtained {
  readonly manifest: ToolManifest;
  /** Its package.json. */
  readonly settings: JsonNode | undefined;
}

/** What of a source is the tool. */
export interface Contents {
  /** The files and links, those of the bundle too. */
  readonly paths: readonly string[];
  readonly bundle: readonly Bundled[];
}

const isWithin = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`);

/** Where git ignores the entry, it is a build's output, and so is the rest of its folder. */
async function outputOf(ignored: Ignored, entry: string): Promise<string> {
  const first = await ignored.firstOn(entry, false);
  return first === entry && entry.includes('/') ? posix.dirname(entry) : (first ?? entry);
}

/** Leaves out what git ignores, but for what the tool says that it needs. */
async function withoutIgnored(ctx: ActionContext, source: Described): Promise<Filter> {
  const { folder, manifest, settings } = source;
  const ignored = new Ignored(ctx, folder);
  const output = await outputOf(ignored, posix.normalize(manifest.entry));
  const isPublished = await publishedBy(settings);
  return async (path, isFolder) =>
    [manifest.file, 'package.json'].includes(path) ||
    isWithin(output, path) ||
    isWithin(path, output) ||
    (await ignored.firstOn(path, isFolder)) === undefined ||
    isPublished(path, isFolder);
}

/** Chooses a tool's files. The `store` that it goes to may lie within its folder. */
export async function contentsOf(
  ctx: ActionContext,
  source: Described,
  { store, firstRules }: { readonly store: string; readonly firstRules: boolean },
): Promise<Contents> {
  const root = await realpath(source.folder);
  const toStore = portable(root, await realpath(store));
  const keeps = source.inUse && !firstRules ? await withoutIgnored(ctx, source) : () => true;
  const lists = [
    await filesIn(root, (path, isFolder) => path !== toStore && keeps(path, isFolder)),
  ];
  const bundle = firstRules ? [] : await bundleIn(source, source.settings);
  for (const { place } of bundle) lists.push(await filesIn(root, undefined, place));
  return { paths: lists.flat(), bundle };
}
