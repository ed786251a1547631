import {
  ActionError,
  didYouMean,
  type PolyverbError,
  quote,
  toPolyverbError,
} from '@polyverb/contracts';
import type { Store } from '@polyverb/lib-files';
import { manifestOfImport } from '../imported/manifest.ts';
import { type ImportRecord, readRecord } from '../imported/record.ts';
import type { ToolManifest } from '../manifest/manifest.ts';
import { readManifest } from '../manifest/read.ts';
import { type Location, locateAll } from './locate.ts';

/** An installed tool. */
export interface Tool extends Location {
  readonly manifest: ToolManifest;
  /** Only an imported tool has one. */
  readonly record?: ImportRecord;
}

/** Reads the tool that is at a location. */
export async function open(location: Location): Promise<Tool> {
  const { name, folder } = location;
  const record = readRecord(folder);
  if (record) return { ...location, record, manifest: manifestOfImport(name, folder, record) };
  const manifest = await readManifest(folder);
  if (manifest) return { ...location, manifest };
  throw new ActionError(`the installed tool ${name} has no polyverb.json or cli4ai.json`, {
    code: 'bad_tool',
    suggestions: ['Add it again, or remove it.'],
  });
}

/** Reads these tools. One that is broken is reported, and does not hide the others. */
export async function openAll(
  locations: readonly Location[],
  warn: (text: string) => void,
): Promise<Tool[]> {
  const tools: Tool[] = [];
  for (const location of locations) {
    try {
      tools.push(await open(location));
    } catch (error) {
      warn(`${location.name} is left out: ${toPolyverbError(error).message}`);
    }
  }
  return tools;
}

/** The error for a name that no tool in these stores has. */
export function notInstalled(
  stores: readonly Store[],
  name: string,
  ...cures: string[]
): PolyverbError {
  const names = locateAll(stores).map((one) => one.name);
  return new ActionError(`the tool ${quote(name)} is not installed`, {
    code: 'no_such_tool',
    suggestions: [...didYouMean(name, names), ...cures],
  });
}
